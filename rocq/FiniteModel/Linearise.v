(** * Over a linear past, linear patterns suffice

    If the predecessors of each point form a chain, whatever pattern holds at a point follows from a linear pattern
    that holds there. Arbitrary patterns can zigzag, and are not well-quasi-ordered. *)
Require Import List.
From Birel Require Import Logic Patterns.

Lemma prev_prev t P p : P ⊨ prev p -> prev (t ⊓ P) ⊨ prev p.
Proof. intros earlier S x (y & yx & _ & (z & zy & at_z)%earlier). exists z. eauto using neighbour_trans. Qed.

Section Linearise.
  Variables (Σ : list formula) (U : structure).
  Hypothesis chains : linear_past U.

  (** Two backward paths from [x] lie on one chain, so they can be interleaved, nearest point first. *)
  Lemma merge P Q (x : U) : past Σ P -> past Σ Q -> holds x P -> holds x Q ->
    exists PQ, past Σ PQ /\ holds x PQ /\ PQ ⊨ P /\ PQ ⊨ Q.
  Proof.
    intros past_P. revert Q x. induction past_P as [|s P forward_s past_P IHP].
    { intros Q x ? _ ?. exists Q. repeat split; auto with patterns. }
    intros Q x past_Q. revert x. induction past_Q as [|t Q forward_t past_Q IHQ].
    { intros x ? _. exists (prev (s ⊓ P)). repeat split; auto with patterns. }
    intros x (y & yx & s_at_y & P_at_y) (z & zx & t_at_z & Q_at_z).
    destruct (chains x y z yx zx) as [<-|[yz|zy]].
    - destruct (IHP Q y) as (PQ & ? & ? & ? & ?); trivial.
      exists (prev (s ⊓ t ⊓ PQ)). split; [auto with patterns|]. split; [exists y; simpl; auto|].
      split; apply entails_step, entails_both; trivial; intros S a []; assumption.
    - destruct (IHQ z) as (PQ & ? & ? & ? & ?); [exists y; simpl; auto|assumption|].
      exists (prev (t ⊓ PQ)). repeat split; auto using prev_prev with patterns. exists z. simpl. auto.
    - destruct (IHP (prev (t ⊓ Q)) y) as (PQ & ? & ? & ? & ?); [auto with patterns..|exists z; simpl; auto|].
      exists (prev (s ⊓ PQ)). repeat split; auto using prev_prev with patterns. exists y. simpl. auto.
  Qed.

  Definition linearisable (x : U) (p : pattern) : Prop := exists k, linear Σ k /\ holds x k /\ k ⊨ p.

  Lemma linearisable_intro x t P : forward Σ t -> past Σ P -> holds x t -> holds x P -> linearisable x (t ⊓ P).
  Proof. intros. exists (t ⊓ P). simpl. auto with patterns. Qed.

  Lemma linearisable_weaken x p q : linearisable x p -> p ⊨ q -> linearisable x q.
  Proof. intros (k & ? & ? & ?) pq. exists k. eauto using entails_trans. Qed.

  (** A backward path from a successor of [x] can be told from [x]: its points after [x] become a tree of successors. *)
  Lemma turn P : past Σ P -> forall t (x y : U), forward Σ t -> sees x y -> holds y t -> holds y P ->
    linearisable x (next (t ⊓ P)).
  Proof.
    induction 1 as [|s P forward_s past_P IH]; intros t x y forward_t xy t_at_y.
    - intros _. apply (linearisable_weaken x (next t ⊓ Anything)).
      + apply linearisable_intro; simpl; eauto with patterns.
      + intros S a [(b & ? & ?) _]. simpl. eauto.
    - intros (z & zy & s_at_z & P_at_z). destruct (chains y x z xy zy) as [<-|[xz|zx]].
      + apply (linearisable_weaken x (s ⊓ next t ⊓ P)).
        * apply linearisable_intro; simpl; eauto with patterns.
        * intros S a [[? (b & ? & ?)] ?]. exists b. simpl. eauto 6.
      + apply (linearisable_weaken x (next (s ⊓ next t ⊓ P))).
        * apply (IH _ x z); simpl; eauto with patterns.
        * intros S a (b & ab & [? (c & bc & ?)] & ?). exists c. split; [exact (sees_trans a b c ab bc)|].
          simpl. eauto 6.
      + apply (linearisable_weaken x (next t ⊓ prev (s ⊓ P))).
        * apply linearisable_intro; simpl; eauto with patterns.
        * intros S a [(b & ab & ?) (c & ca & ?)]. exists b. repeat split; trivial.
          exists c. split; [exact (sees_trans c a b ca ab)|assumption].
  Qed.

  Lemma linearisable_both x p q : linearisable x p -> linearisable x q -> linearisable x (p ⊓ q).
  Proof.
    intros (k & [s P] & [] & to_p) (k' & [t Q] & [] & to_q).
    destruct (merge P Q x) as (PQ & ? & ? & to_P & to_Q); trivial.
    apply (linearisable_weaken x (s ⊓ t ⊓ PQ)).
    - apply linearisable_intro; simpl; auto with patterns.
    - intros S a [[] ?]. split; [apply to_p|apply to_q]; split; auto.
  Qed.

  Lemma linearisable_step d x y p : neighbour d x y -> linearisable y p -> linearisable x (Step d p).
  Proof.
    intros xy (k & [t P] & [] & to_p). apply (linearisable_weaken x (Step d (t ⊓ P))); [|apply entails_step, to_p].
    destruct d.
    - apply (turn P) with (y := y); assumption.
    - apply (linearisable_weaken x (Anything ⊓ prev (t ⊓ P))).
      + apply linearisable_intro; simpl; eauto with patterns.
      + intros S a []. assumption.
  Qed.

  Theorem linearise : labels_within Σ U -> forall p x, holds x p -> linearisable x p.
  Proof.
    intros within. induction p as [A| |p IHp q IHq|d p IH]; intros x.
    - intros has_A. apply (linearisable_weaken x (Label A ⊓ Anything)).
      + apply linearisable_intro; simpl; eauto with patterns.
      + intros S a []. assumption.
    - intros _. exists (Anything ⊓ Anything). repeat split; constructor.
    - intros []. apply linearisable_both; auto.
    - intros (y & xy & at_y). apply (linearisable_step d x y); auto.
  Qed.
End Linearise.
