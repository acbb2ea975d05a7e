(** * Lindenbaum's lemma

    A theory is a classical valuation of claims that satisfies every derivable clause. If a set of literals includes no
    derivable clause, then some theory makes them all false. Claims are countable, so no choice is needed. *)
Require Import Classical List PArith Lia.
From Birel Require Import Logic Certificate Store LemmaTerms Calculus.
Import ListNotations.

(** ** Literals are countable *)

Fixpoint formula_code (F : formula) : positive := key (node_over formula_code F).

Lemma formula_code_injective F : forall G, formula_code F = formula_code G -> F = G.
Proof. induction F; intros []; cbn [formula_code node_over]; intros [=]%key_injective; f_equal; auto. Qed.

Definition with_bit (bit : bool) (code : positive) : positive := if bit then code~1 else code~0.

Fixpoint claim_code (c : claim) : positive :=
  match c with
  | Always => 1
  | Forced F => (formula_code F)~0~0
  | Both c c' => (join (claim_code c) (claim_code c'))~1~0
  | Sees ToNext sign c => (with_bit sign (claim_code c))~0~1
  | Sees ToPrev sign c => (with_bit sign (claim_code c))~1~1
  end.

Lemma with_bit_injective a b m n : with_bit a m = with_bit b n -> a = b /\ m = n.
Proof. destruct a, b; intros [=]; auto. Qed.

Lemma claim_code_injective c : forall c', claim_code c = claim_code c' -> c = c'.
Proof.
  induction c as [F|[] sign c IH| |c1 IH1 c2 IH2]; intros [G|[] sign' c'| |c1' c2']; try easy; intros [= same].
  - f_equal. apply formula_code_injective, same.
  - apply with_bit_injective in same as [-> ->%IH]. reflexivity.
  - apply with_bit_injective in same as [-> ->%IH]. reflexivity.
  - apply join_injective in same as [->%IH1 ->%IH2]. reflexivity.
Qed.

Definition rank (l : signed) : nat := Pos.to_nat (with_bit (fst l) (claim_code (snd l))).

Lemma rank_injective l m : rank l = rank m -> l = m.
Proof.
  destruct l, m. intros [same_sign ?%claim_code_injective]%Pos2Nat.inj%with_bit_injective. simpl in *. congruence.
Qed.

(** ** Theories *)

Definition holds (x : claim -> Prop) (l : signed) : Prop := if fst l then x (snd l) else ~ x (snd l).

Lemma holds_deny x l : holds x (deny l) <-> ~ holds x l.
Proof. destruct l as [[] c]; unfold holds; simpl; tauto. Qed.

Record theory (L : logic) : Type := {
  says :> claim -> Prop;
  satisfies : forall C, derivable L C -> Exists (holds says) C
}.

Definition adjoin (l : signed) (D : signed -> Prop) (m : signed) : Prop := l = m \/ D m.

Lemma adjoin_split l D C : Forall (adjoin l D) C -> exists E, Forall D E /\ incl C (l :: E).
Proof.
  induction 1 as [|m C [<-|in_D] _ (E & rest & within)].
  - exists []. auto using incl_nil_l.
  - exists E. auto using incl_cons, in_eq.
  - exists (m :: E). split; [auto|]. intros n [<-|[<-|?]%within]; simpl; auto.
Qed.

Section Lindenbaum.
Variable L : logic.

(** Consistency, for a set of literals that are all to be false. *)
Definition deniable (D : signed -> Prop) : Prop := forall C, derivable L C -> ~ Forall D C.

Lemma deniable_subset (D D' : signed -> Prop) : (forall l, D l -> D' l) -> deniable D' -> deniable D.
Proof. intros subset larger C derived within. exact (larger C derived (Forall_impl _ subset within)). Qed.

Lemma deniable_either D l : deniable D -> deniable (adjoin l D) \/ deniable (adjoin (deny l) D).
Proof.
  intros can_deny. apply NNPP. intros neither.
  apply neither. left. intros C with_l (E & ? & ?)%adjoin_split.
  apply neither. right. intros C' with_denial (E' & ? & ?)%adjoin_split.
  apply (can_deny (E ++ E')); [|apply Forall_app; auto].
  apply (by_resolution L l C C'); trivial; (eapply incl_tran; [eassumption|]);
    auto using incl_cons, in_eq, incl_tl, incl_appl, incl_appr, incl_refl.
Qed.

Section Stages.
Variable D : signed -> Prop.
Hypothesis can_deny : deniable D.

(** Stage n + 1 adds the literal of rank n, if it can. *)
Fixpoint stage (n : nat) (l : signed) : Prop :=
  match n with
  | 0 => D l
  | S n => stage n l \/ rank l = n /\ deniable (adjoin l (stage n))
  end.

Definition limit (l : signed) : Prop := exists n, stage n l.

Lemma stage_grows m n l : m <= n -> stage m l -> stage n l.
Proof. induction 1; simpl; auto. Qed.

Lemma stage_deniable n : deniable (stage n).
Proof.
  induction n as [|n IH]; [assumption|].
  destruct (classic (exists l, rank l = n /\ deniable (adjoin l (stage n)))) as [(l & ranked & added)|nothing].
  - revert added. apply deniable_subset. intros m [old|[same_rank _]]; [right; assumption|left].
    apply rank_injective. congruence.
  - revert IH. apply deniable_subset. intros m [old|new]; [assumption|]. destruct nothing. eauto.
Qed.

Lemma within_a_stage C : Forall limit C -> exists n, Forall (stage n) C.
Proof.
  induction 1 as [|l C [m first] _ [n rest]]; [exists 0; constructor|].
  exists (m + n). constructor; [revert first|revert rest; apply Forall_impl; intros ?]; apply stage_grows; lia.
Qed.

Lemma limit_deniable : deniable limit.
Proof. intros C derived [n within]%within_a_stage. exact (stage_deniable n C derived within). Qed.

Lemma limit_maximal l : deniable (adjoin l limit) -> limit l.
Proof.
  intros can_add. exists (S (rank l)). right. split; [reflexivity|].
  revert can_add. apply deniable_subset. unfold adjoin, limit. intros m []; eauto.
Qed.

Lemma limit_decides l : limit l <-> ~ holds (fun c => limit (No c)) l.
Proof.
  assert (either : limit l \/ limit (deny l))
    by (destruct (deniable_either limit l limit_deniable); auto using limit_maximal).
  assert (not_both : ~ (limit l /\ limit (deny l)))
    by (intros []; apply (limit_deniable _ (by_excluded_middle L l)); auto).
  destruct l as [[] c]; unfold holds, deny in *; simpl in *; tauto.
Qed.

Lemma limit_satisfies C : derivable L C -> Exists (holds (fun c => limit (No c))) C.
Proof.
  intros derived. apply NNPP. intros none%Forall_Exists_neg.
  apply (limit_deniable C derived). revert none. apply Forall_impl, limit_decides.
Qed.

Theorem lindenbaum : exists x : theory L, forall l, D l -> ~ holds x l.
Proof. exists {| satisfies := limit_satisfies |}. intros l in_D. apply limit_decides. exists 0. assumption. Qed.

End Stages.

Corollary derivable_if_always_true C : (forall x : theory L, Exists (holds x) C) -> derivable L C.
Proof.
  intros always. apply NNPP. intros underivable.
  destruct (lindenbaum (fun l => In l C)) as [x denies].
  - intros C' derived within. apply underivable, (weakening L C'); [assumption|].
    apply incl_Forall_in_iff, within.
  - destruct (proj1 (Exists_exists _ _) (always x)) as (l & in_C & true_l). exact (denies l in_C true_l).
Qed.

End Lindenbaum.
