(** * The canonical model, and the completeness of the calculus

    The worlds are the theories. R is the canonical relation of modal logic, and ≤ is inclusion of lasting claims. *)
Require Import Classical List.
From Birel Require Import Logic Frames LemmaTerms LemmaRules Calculus Lindenbaum.
Import ListNotations.

Section Canonical.
Variable L : logic.
Implicit Types x y z u : theory L.

(** A clause as a disjunction, for [tauto]. *)
Definition true_in x (C : list signed) : Prop := fold_right (fun l rest => holds x l \/ rest) False C.

Lemma true_in_iff x C : true_in x C <-> Exists (holds x) C.
Proof. induction C; simpl; rewrite ?Exists_nil, ?Exists_cons; tauto. Qed.

Lemma obeys x {C} : derivable L C -> true_in x C.
Proof. intros derived. apply true_in_iff, satisfies, derived. Qed.

Lemma obeys_starting x {C} : starting L C -> true_in x C.
Proof. intros ?. apply obeys, by_starting. assumption. Qed.

Lemma obeys_crossing x {d l C} : crossing L d l C -> true_in x C.
Proof. intros ?. apply obeys, (by_crossing L d l). assumption. Qed.

Lemma derive C : (forall x, true_in x C) -> derivable L C.
Proof. intros always. apply derivable_if_always_true. intros x. apply true_in_iff, always. Qed.

(** Proves what follows by propositional logic from the clauses at hand. *)
Local Ltac propositional := cbn [true_in fold_right] in *; rewrite ?holds_deny in *; cbn in *; tauto.

(** ** What each theory says *)

Lemma says_always x : x Always.
Proof. generalize (obeys_starting x (always_in L)). propositional. Qed.

Lemma says_both x c c' : x (Both c c') <-> x c /\ x c'.
Proof.
  generalize (obeys_starting x (both_left L c c')) (obeys_starting x (both_right L c c'))
    (obeys_starting x (both_in L c c')).
  propositional.
Qed.

Lemma says_and x A B : x (Forced (And A B)) <-> x (Forced A) /\ x (Forced B).
Proof.
  generalize (obeys_starting x (and_left L A B)) (obeys_starting x (and_right L A B)) (obeys_starting x (and_in L A B)).
  propositional.
Qed.

Lemma says_or x A B : x (Forced (Or A B)) <-> x (Forced A) \/ x (Forced B).
Proof.
  generalize (obeys_starting x (or_left L A B)) (obeys_starting x (or_right L A B)) (obeys_starting x (or_out L A B)).
  propositional.
Qed.

Lemma says_dia x A : x (Forced (Dia A)) <-> x (sees ToNext (Yes (Forced A))).
Proof. generalize (obeys_crossing x (dia_out L A)) (obeys_crossing x (dia_in L A)). propositional. Qed.

(** ** The modal relation *)

(** [related ToNext x y] is x R y, and [related ToPrev x y] is y R x. *)
Definition related (d : direction) x y : Prop := forall l, holds y l -> x (sees d l).

Lemma related_by_denial d x y : (forall l, ~ x (sees d l) -> ~ holds y l) -> related d x y.
Proof. intros denies l. specialize (denies l). tauto. Qed.

Lemma related_opposite d x y : related d x y -> related (opposite d) y x.
Proof.
  intros xy l at_x. generalize (xy (No (sees (opposite d) l))) (obeys_crossing x (axiom_converse L d l)).
  intros. propositional.
Qed.

Lemma existence d x l : x (sees d l) -> exists y, related d x y /\ holds y l.
Proof.
  intros seen. destruct (lindenbaum L (adjoin (deny l) (fun m => ~ x (sees d m)))) as [y denies].
  - intros C derived (E & unseen & within)%adjoin_split.
    assert (lifted := satisfies L x _ (by_seeing L d l E (weakening L _ _ derived within))).
    apply Exists_cons in lifted as [not_seen|some_seen]; [exact (not_seen seen)|].
    rewrite Exists_map in some_seen. apply Forall_Exists_neg in unseen. exact (unseen some_seen).
  - exists y. split.
    + apply related_by_denial. intros m unseen. apply denies. right. assumption.
    + apply NNPP. rewrite <- holds_deny. apply denies. left. reflexivity.
Qed.

(** ** The order *)

Definition below x y : Prop := forall k, lasting k -> x k -> y k.

(** Finitely many lasting claims of x follow from one. *)
Lemma one_lasting_claim x (D : signed -> Prop) C :
  Forall (fun l => D l \/ exists k, l = No k /\ lasting k /\ x k) C ->
  exists k, lasting k /\ x k /\ forall y, y k -> (forall l, D l -> ~ holds y l) -> Forall (fun l => ~ holds y l) C.
Proof.
  induction 1 as [|l C [in_D|(k' & -> & ? & ?)] _ (k & ? & ? & rest)].
  - exists Always. simpl. auto using says_always.
  - exists k. auto 6.
  - exists (Both k' k). rewrite says_both. repeat split; trivial. intros y [? ?]%says_both ?. constructor; auto.
Qed.

(** To deny D above x, it is enough to deny it beside each single lasting claim of x. *)
Lemma compactness x (D : signed -> Prop) :
  (forall k, lasting k -> x k -> exists y, y k /\ forall l, D l -> ~ holds y l) ->
  exists y, below x y /\ forall l, D l -> ~ holds y l.
Proof.
  intros each. destruct (lindenbaum L (fun l => D l \/ exists k, l = No k /\ lasting k /\ x k)) as [y denies].
  - intros C derived (k & lasts & at_x & refutes)%one_lasting_claim.
    destruct (each k lasts at_x) as (y & at_y & denies).
    apply (proj1 (Forall_Exists_neg _ _) (refutes y at_y denies)), satisfies, derived.
  - exists y. split; [|auto]. intros k lasts at_x. apply NNPP, (denies (No k)). eauto.
Qed.

Lemma confluence d x y z : below x z -> related d x y -> exists u, related d z u /\ below y u.
Proof.
  intros xz xy. destruct (compactness y (fun l => ~ z (sees d l))) as (u & yu & denies).
  - intros k lasts at_y. destruct (existence d z (Yes k)) as (u & zu & at_u).
    + apply xz; [simpl; auto|]. apply xy, at_y.
    + exists u. auto.
  - eauto using related_by_denial.
Qed.

(** A clause that is true everywhere above x follows from one lasting claim of x. *)
Lemma true_above x C : (forall y, below x y -> true_in y C) -> exists k, lasting k /\ x k /\ derivable L (No k :: C).
Proof.
  intros above. apply NNPP. intros none. destruct (compactness x (fun l => In l C)) as (y & xy & denies).
  - intros k lasts at_x. apply NNPP. intros no_theory. apply none. exists k. repeat split; trivial.
    apply derivable_if_always_true. intros y. apply NNPP. intros all_false%Forall_Exists_neg.
    apply no_theory. exists y. rewrite <- Forall_forall. inversion_clear all_false. split; [apply NNPP|]; assumption.
  - apply above, true_in_iff, Exists_exists in xy as (l & in_C & true_l). exact (denies l in_C true_l).
Qed.

Lemma says_imp x A B : x (Forced (Imp A B)) <-> forall y, below x y -> y (Forced A) -> y (Forced B).
Proof.
  split.
  - intros at_x y xy. generalize (xy (Forced (Imp A B))) (obeys_starting y (imp_out L A B)). propositional.
  - intros above. destruct (true_above x [No (Forced A); Yes (Forced B)]) as (k & lasts & at_x & derived).
    + intros y xy. generalize (above y xy). propositional.
    + generalize (obeys x (by_imp L k A B lasts derived)). propositional.
Qed.

Lemma says_box x A : x (Forced (Box A)) <-> forall y z, below x y -> related ToNext y z -> z (Forced A).
Proof.
  split.
  - intros at_x y z xy yz.
    generalize (xy (Forced (Box A))) (yz (No (Forced A))) (obeys_starting y (box_out L A)). propositional.
  - intros above. destruct (true_above x [No (sees ToNext (No (Forced A)))]) as (k & lasts & at_x & derived).
    + intros y xy. left. intros (z & yz & fails)%existence. exact (fails (above y z xy yz)).
    + generalize (obeys x (by_box L k A lasts derived)). propositional.
Qed.

(** ** The model *)

Lemma backward_confluent x y z : related ToNext x y -> below y z -> exists u, below x u /\ related ToNext u z.
Proof.
  intros yx%related_opposite yz. destruct (confluence ToPrev y x z yz yx) as (u & uz%related_opposite & xu). eauto.
Qed.

Definition canonical : model := {|
  world := theory L;
  Logic.le := below;
  R := related ToNext;
  V x p := x (Forced (Atom p));
  le_refl x k _ at_x := at_x;
  le_trans x y z xy yz k lasts at_x := yz k lasts (xy k lasts at_x);
  V_monotone x y p xy := xy (Forced (Atom p)) I;
  forward_confluence := confluence ToNext;
  backward_confluence := backward_confluent
|}.

Lemma canonical_model_of : model_of L canonical.
Proof.
  apply meets_model_of. intros [] required; simpl.
  - intros x. destruct (obeys_starting x (axiom_d L required)) as [(y & xy & _)%existence|[]]. eauto.
  - intros x l. generalize (obeys_starting x (axiom_t L l required)). intros. propositional.
  - intros x y xy. apply (related_opposite ToPrev). intros l.
    generalize (xy l) (obeys_crossing x (axiom_b L l required)). propositional.
  - intros x y z xy yz l.
    generalize (yz l) (xy (Yes (sees ToNext l))) (obeys_crossing x (axiom_4 L l required)). propositional.
  - intros x y z xy xz l.
    generalize (xz l) (xy (No (sees ToNext l))) (obeys_crossing x (axiom_5 L l required)). propositional.
Qed.

Lemma truth_lemma F : forall x, forces canonical x F <-> x (Forced F).
Proof.
  induction F as [p| |A IHA B IHB|A IHA B IHB|A IHA B IHB|A IHA|A IHA]; intros x; simpl.
  - reflexivity.
  - generalize (obeys_starting x (bot_out L)). propositional.
  - rewrite says_and, IHA, IHB. reflexivity.
  - rewrite says_or, IHA, IHB. reflexivity.
  - rewrite says_imp. setoid_rewrite IHA. setoid_rewrite IHB. reflexivity.
  - rewrite says_box. setoid_rewrite IHA. reflexivity.
  - rewrite says_dia. setoid_rewrite IHA. split; [|apply existence].
    intros (y & xy & at_y). apply xy, at_y.
Qed.

Theorem calculus_complete F : valid L F -> derivable L [Yes (Forced F)].
Proof. intros is_valid. apply derive. intros x. left. apply truth_lemma, is_valid, canonical_model_of. Qed.

End Canonical.
