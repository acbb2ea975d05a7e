(** * Unravelling

    A finite structure unravels into a finite forest of clusters, in which the past is linear. A node is a point, its
    tip, with the trail of points that were passed on the way to it. *)
Require Import List.
From Birel Require Import Logic FiniteTypes Patterns.

Section Unravelling.
  Variables (Q : structure) (points : list Q).
  Hypothesis all_points : forall q, In q points.

  (** ** The subsets of Q, as a finite type *)

  Variable subsets : quotient (fun (C : Q -> Prop) q => C q) points.
  Local Notation "q ∈ C" := (@representative _ _ _ _ subsets C q) (at level 70).

  Lemma subset_exists (P : Q -> Prop) : exists C, forall q, q ∈ C <-> P q.
  Proof. destruct (class_exists subsets P) as [C same]. exists C. intros q. apply same, all_points. Qed.

  Lemma subset_unique C D : (forall q, q ∈ C <-> q ∈ D) -> C = D.
  Proof. intros same. apply class_unique. intros q _. apply same. Qed.

  (** ** Nodes *)

  Definition in_cluster (q c : Q) : Prop := sees q c /\ sees c q.

  Record leads_to (C : subsets) (q : Q) : Prop := {
    trail_sees_tip : forall c, c ∈ C -> sees c q;
    trail_is_chain : forall c d, c ∈ C -> d ∈ C -> c = d \/ sees c d \/ sees d c;
    trail_has_cluster : forall c, in_cluster q c -> c ∈ C
  }.

  Definition node : Type := {x : subsets * Q | leads_to (fst x) (snd x)}.
  Definition trail (x : node) : subsets := fst (proj1_sig x).
  Definition tip (x : node) : Q := snd (proj1_sig x).

  Lemma node_leads x : leads_to (trail x) (tip x).
  Proof. exact (proj2_sig x). Qed.

  Lemma node_eq x y : trail x = trail y -> tip x = tip y -> x = y.
  Proof. intros. apply subtype_eq, injective_projections; assumption. Qed.

  (** Any chain of predecessors of [q], with the cluster of [q], is a trail. *)
  Lemma node_exists (passed : Q -> Prop) q : (forall c, passed c -> sees c q) ->
    (forall c d, passed c -> passed d -> c = d \/ sees c d \/ sees d c) ->
    exists x, tip x = q /\ forall c, c ∈ trail x <-> passed c \/ in_cluster q c.
  Proof.
    intros before chain. destruct (subset_exists (fun c => passed c \/ in_cluster q c)) as [C members].
    assert (leads : leads_to C q).
    { split.
      - intros c [?|[]]%members; auto.
      - intros c d [?|[]]%members [?|[]]%members; eauto using sees_trans.
      - intros c ?. apply members. auto. }
    exists (exist _ (C, q) leads). auto.
  Qed.

  (** [x] is [y], cut off at a point of its trail. *)
  Definition precedes (x y : node) : Prop :=
    tip x ∈ trail y /\ forall c, c ∈ trail x <-> c ∈ trail y /\ sees c (tip x).

  Lemma precedes_tips x y : precedes x y -> sees (tip x) (tip y).
  Proof. intros [passed _]. apply (node_leads y), passed. Qed.

  Lemma precedes_trans x y z : precedes x y -> precedes y z -> precedes x z.
  Proof.
    intros [x_in_y cut_y] [_ cut_z]. apply cut_z in x_in_y as [x_in_z xy]. split; [assumption|].
    intros c. rewrite cut_y, cut_z. intuition eauto using sees_trans.
  Qed.

  Lemma predecessors_ordered x y z : precedes y x -> precedes z x -> sees (tip y) (tip z) -> precedes y z.
  Proof.
    intros [y_in_x cut_at_y] [_ cut_at_z] yz. split; [apply cut_at_z; auto|].
    intros c. rewrite cut_at_y, cut_at_z. intuition eauto using sees_trans.
  Qed.

  (** ** The forest *)

  Definition unravelling : structure := {|
    point := node;
    sees := precedes;
    labelled x := labelled (tip x);
    sees_trans := precedes_trans
  |}.

  Lemma unravelling_finite : finite_type unravelling.
  Proof.
    destruct (finite_pairs subsets Q) as [pairs all_pairs]; [apply finitely_many_classes|exists points; trivial|].
    apply (finite_subtype _ pairs). trivial.
  Qed.

  Theorem unravelling_linear_past : linear_past unravelling.
  Proof.
    intros x y z yx zx.
    destruct (trail_is_chain _ _ (node_leads x) _ _ (proj1 yx) (proj1 zx)) as [same_tip|[yz|zy]].
    - left. apply node_eq; [|assumption]. apply subset_unique. intros c.
      rewrite (proj2 yx), (proj2 zx), same_tip. reflexivity.
    - right. left. exact (predecessors_ordered x y z yx zx yz).
    - right. right. exact (predecessors_ordered x z y zx yx zy).
  Qed.

  Lemma unravelling_reflexive (x : unravelling) : sees (tip x) (tip x) -> sees x x.
  Proof.
    intros loop. destruct (node_leads x) as [before _ cluster]. split.
    - apply cluster. split; assumption.
    - intros c. intuition auto.
  Qed.

  Lemma unravelling_onto q : exists x : unravelling, tip x = q.
  Proof. destruct (node_exists (fun _ => False) q) as (x & ? & _); [contradiction..|eauto]. Qed.

  Lemma unravelling_step (x : unravelling) r : sees (tip x) r -> exists y : unravelling, tip y = r /\ sees x y.
  Proof.
    intros xr. destruct (node_leads x) as [before chain cluster].
    destruct (node_exists (fun c => c ∈ trail x \/ c = tip x) r) as (y & <- & members).
    - intros c [?| ->]; eauto using sees_trans.
    - intros c d [?| ->] [?| ->]; auto.
    - exists y. split; [reflexivity|]. split; [apply members; auto|].
      intros c. rewrite members. split; [auto|].
      (* A new member of the trail that sees the tip of x lies in its cluster, and so was there already. *)
      intros [[[?| ->]|[]] ?]; trivial; apply cluster; split; eauto using sees_trans.
  Qed.

  (** ** Patterns in the forest *)

  Theorem unravelling_reflects p (x : unravelling) : holds x p -> holds (tip x) p.
  Proof.
    apply (simulation (fun (x : unravelling) q => tip x = q)); [| |reflexivity]; clear x.
    - intros x q A <-. trivial.
    - intros d x q y <- xy. exists (tip y). split; [|reflexivity]. destruct d; apply precedes_tips, xy.
  Qed.

  Lemma unravelling_forward Σ t : forward Σ t -> forall x : unravelling, holds (tip x) t -> holds x t.
  Proof.
    induction 1 as [| |s t _ IHs _ IHt|t _ IH]; intros x; trivial.
    - intros []. split; auto.
    - intros (r & (y & <- & xy)%unravelling_step & at_r). exists y. auto.
  Qed.

  Lemma unravelling_past Σ P : past Σ P -> forall q, holds q P -> exists x : unravelling, tip x = q /\ holds x P.
  Proof.
    induction 1 as [|t P forward_t _ IH]; intros q.
    - destruct (unravelling_onto q) as [x ?]. eauto.
    - intros (r & rq & t_at_r & (y & <- & P_at_y)%IH). destruct (unravelling_step y q rq) as (x & ? & yx).
      exists x. split; [assumption|]. exists y. repeat (split; [eauto using unravelling_forward|]). assumption.
  Qed.

  Theorem unravelling_realises Σ k q : linear Σ k -> holds q k -> exists x : unravelling, tip x = q /\ holds x k.
  Proof.
    intros [t P forward_t past_P] [t_at_q (x & <- & P_at_x)%(unravelling_past Σ P past_P)].
    exists x. repeat split; eauto using unravelling_forward.
  Qed.
End Unravelling.
Arguments tip {_ _ _}.
