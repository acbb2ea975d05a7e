(** * Linear patterns are well-quasi-ordered

    Up to equivalence, they are built by operations that only strengthen a pattern, so Kruskal's theorem applies.
    This is where R must be transitive. *)
Require Import List.
From Birel Require Import Logic Wqo Kruskal Patterns.

Definition weaker (p q : pattern) : Prop := q ⊨ p.
Definition equivalent (p q : pattern) : Prop := q ⊨ p /\ p ⊨ q.

Lemma wqo_equivalents (C D : pattern -> Prop) :
  wqo weaker C -> (forall p, D p -> exists c, C c /\ equivalent c p) -> wqo weaker D.
Proof. apply wqo_up_to_equivalence. unfold weaker. eauto using entails_trans. Qed.

Lemma both_monotone : dominated weaker (dominated weaker weaker) Both Both.
Proof. intros p p' ? q q' ?. apply entails_both; assumption. Qed.

Lemma both_raises : raises2 weaker Both.
Proof. intros q. split; intros a p stronger S x []; auto. Qed.

Lemma wqo_both C D : wqo weaker C -> wqo weaker D -> wqo weaker (image2 Both C D).
Proof. intros. apply (wqo_image2 weaker weaker); auto using both_monotone. Qed.

Lemma wqo_generated constants unary : wqo weaker constants -> wqo (dominated weaker weaker) unary ->
  (forall f, unary f -> raises weaker f) -> wqo weaker (generated constants unary (eq Both)).
Proof.
  intros. apply kruskal; trivial.
  - apply wqo_single, both_monotone.
  - intros g <-. apply both_raises.
Qed.

(** ** Conjunctions of labels *)

Definition local (Σ : list formula) : pattern -> Prop :=
  generated (fun p => In p (Anything :: map Label Σ)) (fun _ => False) (eq Both).

Lemma wqo_local Σ : wqo weaker (local Σ).
Proof. apply wqo_generated; [apply wqo_list, entails_refl|apply wqo_empty|contradiction]. Qed.

(** ** Trees that grow in one direction, with a member of a class [C] at each node but the root *)

(** The second [f] makes it plain that the result entails [f]. For a tree it adds nothing, by [extend_equivalent]. *)
Definition extend (d : direction) (c f : pattern) : pattern := Step d (c ⊓ f) ⊓ f.

Definition trees (d : direction) (C : pattern -> Prop) : pattern -> Prop :=
  generated (eq Anything) (image (extend d) C) (eq Both).

Lemma wqo_trees d C : wqo weaker C -> wqo weaker (trees d C).
Proof.
  intros wqo_C. apply wqo_generated.
  - apply wqo_single, entails_refl.
  - apply (wqo_image weaker); trivial. unfold dominated, weaker, extend. auto with patterns.
  - intros _ [c _] a f stronger S x [_ at_x]. auto.
Qed.

Lemma trees_anything d C : trees d C Anything.
Proof. apply by_constant. reflexivity. Qed.

Lemma trees_extend d (C : pattern -> Prop) c f : C c -> trees d C f -> trees d C (extend d c f).
Proof. intros. apply by_unary; [constructor|]; assumption. Qed.

Lemma trees_inherited d C f (S : structure) (x y : S) : trees d C f -> neighbour d x y -> holds y f -> holds x f.
Proof.
  intros tree xy. induction tree as [? <-|? f [c _] _ IH|? f g <- _ IHf _ IHg]; simpl.
  - trivial.
  - intros [(z & yz & at_z) at_y]. eauto 6 using neighbour_trans.
  - tauto.
Qed.

Lemma extend_equivalent d C c f p : trees d C f -> equivalent (c ⊓ f) p -> equivalent (extend d c f) (Step d p).
Proof.
  intros tree [from_p to_p]. split; intros S x.
  - intros (y & xy & at_y%from_p). split; [exists y; auto|]. apply (trees_inherited d C f S x y tree xy), at_y.
  - intros [(y & xy & at_y) _]. exists y. auto.
Qed.

(** ** Normal forms *)

Lemma forward_normal_form Σ t : forward Σ t ->
  exists c f, local Σ c /\ trees Forth (local Σ) f /\ equivalent (c ⊓ f) t.
Proof.
  assert (local_anything : local Σ Anything) by (apply by_constant; left; reflexivity).
  induction 1 as [A in_Σ| |s t _ (c & f & ? & ? & from_s & to_s) _ (c' & f' & ? & ? & from_t & to_t)
                 |t _ (c & f & ? & tree & same)].
  - exists (Label A), Anything. split; [apply by_constant; right; apply in_map, in_Σ|].
    split; [apply trees_anything|]. split; intros S x; simpl; tauto.
  - exists Anything, Anything. repeat split; auto using trees_anything.
  - exists (c ⊓ c'), (f ⊓ f'). do 2 (split; [apply by_binary; trivial|]). split; intros S x.
    + intros [[]%from_s []%from_t]. simpl. auto.
    + intros [[] []]. split; [apply to_s|apply to_t]; split; assumption.
  - exists Anything, (extend Forth c f). do 2 (split; [auto using trees_extend|]).
    destruct (extend_equivalent _ _ c f t tree same) as [from_next to_next]. split; intros S x.
    + split; [exact I|auto].
    + intros []. auto.
Qed.

Lemma past_normal_form Σ P : past Σ P -> exists f, trees Back (forward Σ) f /\ equivalent f P.
Proof.
  induction 1 as [|t P forward_t _ (f & tree & from_P & to_P)].
  - exists Anything. split; [apply trees_anything|split; apply entails_refl].
  - exists (extend Back t f). split; [apply trees_extend; assumption|].
    apply (extend_equivalent _ _ _ _ _ tree). split; auto with patterns.
Qed.

Lemma wqo_forward Σ : wqo weaker (forward Σ).
Proof.
  apply (wqo_equivalents (image2 Both (local Σ) (trees Forth (local Σ)))).
  - auto using wqo_both, wqo_trees, wqo_local.
  - intros t (c & f & ? & ? & ?)%forward_normal_form. eauto using image2_intro.
Qed.

Lemma wqo_past Σ : wqo weaker (past Σ).
Proof. exact (wqo_equivalents _ _ (wqo_trees Back _ (wqo_forward Σ)) (past_normal_form Σ)). Qed.

Theorem wqo_linear Σ : wqo weaker (linear Σ).
Proof.
  apply (wqo_subclass _ _ _ (wqo_both _ _ (wqo_forward Σ) (wqo_past Σ))).
  intros _ [t P]. constructor; assumption.
Qed.
