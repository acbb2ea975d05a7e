(** * The worlds that force a formula

    Beside truthSets of src/kernel/countermodel.ts. We follow the tree, so each part of it is evaluated once. *)
Require Import String List NArith.
From Birel Require Import Logic Certificate Store WorldSet Relation Presentation.
Local Open Scope N_scope.

Definition atom_sets (m : countermodel) : string -> world_set :=
  let pairs := flat_map (fun entry => map (pair (name_key (fst entry))) (snd entry)) (valuation m) in
  let row := rows_of (fun pair => Npos (fst pair)) snd pairs in
  fun p => row (Npos (name_key p)).

Lemma member_atom_sets m p x : member (atom_sets m p) x <-> listed_at m x p.
Proof.
  unfold atom_sets. rewrite member_rows_of. split.
  - intros (item & ([q xs] & listed & (y & <- & ?)%in_map_iff)%in_flat_map & [= <-%name_key_injective] & <-).
    now exists xs.
  - intros (xs & listed & ?). exists (name_key p, x). split; [|auto].
    apply in_flat_map. exists (p, xs). auto using in_map.
Qed.

Section Evaluation.
  (** [ge] and [back] are the converses of ≤ and R, so their images hold the worlds that see into a set. *)
  Variables (everywhere : world_set) (ge back : relation) (atom_set : string -> world_set).

  (** The worlds with no member of s above them. *)
  Definition never (s : world_set) : world_set := difference everywhere (image ge s).
  Definition implication (a b : world_set) : world_set := never (difference a b).

  Fixpoint truth_set (t : tree) : world_set :=
    match t with
    | TAtom p => atom_set p
    | TBot => Nowhere
    | TTop => implication Nowhere Nowhere
    | TNot a => implication (truth_set a) Nowhere
    | TAnd a b => intersection (truth_set a) (truth_set b)
    | TOr a b => union (truth_set a) (truth_set b)
    | TImp a b => implication (truth_set a) (truth_set b)
    | TIff a b => let a := truth_set a in let b := truth_set b in intersection (implication a b) (implication b a)
    | TBox a => never (image back (difference everywhere (truth_set a)))
    | TDia a => image back (truth_set a)
    end.
End Evaluation.

Definition truth_set_in (m : countermodel) : tree -> world_set :=
  truth_set (worlds_below (worlds m)) (reversed (le_pairs m)) (reversed (r_pairs m)) (atom_sets m).

Fixpoint tree_atoms (t : tree) : list string :=
  match t with
  | TAtom p => p :: nil
  | TBot | TTop => nil
  | TNot a | TBox a | TDia a => tree_atoms a
  | TAnd a b | TOr a b | TImp a b | TIff a b => tree_atoms a ++ tree_atoms b
  end.

Section Truth.
  Context {m : countermodel} {M : model} {stands : N -> world M -> Prop}.
  Context (ranges : in_range m) (presented : presents m M stands).

  Let everywhere := worlds_below (worlds m).
  Let ge := reversed (le_pairs m).
  Let back := reversed (r_pairs m).

  Definition is_truth_set (s : world_set) (F : formula) : Prop :=
    forall x w, stands x w -> member s x <-> forces M w F.

  Lemma member_everywhere x w : stands x w -> member everywhere x.
  Proof. intros xw. apply member_worlds_below, (stands_in_range _ _ _ presented x w xw). Qed.

  Lemma member_never s x w : stands x w ->
    member (never everywhere ge s) x <-> forall y, le_in m x y -> ~ member s y.
  Proof.
    intros ?%member_everywhere. unfold never, ge. rewrite member_difference, (member_image (reversed_represents _)).
    split.
    - intros [_ none] y xy in_s. eauto.
    - intros none. split; [assumption|]. intros (y & in_s & xy). exact (none y xy in_s).
  Qed.

  Lemma bot_truth : is_truth_set Nowhere Bot.
  Proof. intros x w _. apply member_nowhere. Qed.

  Lemma and_truth a b A B : is_truth_set a A -> is_truth_set b B -> is_truth_set (intersection a b) (And A B).
  Proof. intros of_A of_B x w xw. now rewrite member_intersection, (of_A x w), (of_B x w). Qed.

  Lemma or_truth a b A B : is_truth_set a A -> is_truth_set b B -> is_truth_set (union a b) (Or A B).
  Proof. intros of_A of_B x w xw. now rewrite member_union, (of_A x w), (of_B x w). Qed.

  Lemma imp_truth a b A B :
    is_truth_set a A -> is_truth_set b B -> is_truth_set (implication everywhere ge a b) (Imp A B).
  Proof.
    intros of_A of_B x w xw. unfold implication. rewrite (member_never _ x w xw). split.
    - intros none u (y & yu & xy%none)%(le_to_numbers presented x w u xw).
      rewrite <- (of_A y u yu), <- (of_B y u yu). rewrite member_difference in xy.
      destruct (member_or_not b y); tauto.
    - intros forced y (u & yu & wu)%(le_to_worlds ranges presented x w y xw).
      rewrite member_difference, (of_A y u yu), (of_B y u yu). intros [? ?]. auto.
  Qed.

  Lemma box_truth a A :
    is_truth_set a A -> is_truth_set (never everywhere ge (image back (difference everywhere a))) (Box A).
  Proof.
    intros of_A x w xw. rewrite (member_never _ x w xw). split.
    - intros none u v (y & yu & xy)%(le_to_numbers presented x w u xw) (z & zv & yz)%(r_to_numbers presented y u v yu).
      apply (of_A z v zv). destruct (member_or_not a z); [assumption|]. destruct (none y xy).
      apply (reversed_represents (r_pairs m)). exists z. rewrite member_difference. eauto using member_everywhere.
    - intros forced y (u & yu & wu)%(le_to_worlds ranges presented x w y xw).
      intros (z & [_ lacks]%member_difference & yz)%(reversed_represents (r_pairs m)). apply lacks.
      destruct (r_to_worlds ranges presented y u z yu yz) as (v & zv & uv). apply (of_A z v zv). eauto.
  Qed.

  Lemma dia_truth a A : is_truth_set a A -> is_truth_set (image back a) (Dia A).
  Proof.
    intros of_A x w xw. unfold back. rewrite (member_image (reversed_represents _)). split.
    - intros (y & in_a & (v & yv & wv)%(r_to_worlds ranges presented x w y xw)).
      exists v. now rewrite <- (of_A y v yv).
    - intros (v & (y & yv & xy)%(r_to_numbers presented x w v xw) & forced). exists y. now rewrite (of_A y v yv).
  Qed.

  Theorem truth_set_spec t : (forall p x w, In p (tree_atoms t) -> stands x w -> listed_at m x p <-> V M w p) ->
    is_truth_set (truth_set_in m t) (meaning t).
  Proof.
    unfold truth_set_in. fold everywhere ge back.
    induction t; cbn [truth_set meaning tree_atoms]; unfold Top, Not, Iff; intros same_atoms.
    1: intros x w xw; rewrite member_atom_sets; apply same_atoms; simpl; auto.
    all: auto 8 using bot_truth, and_truth, or_truth, imp_truth, box_truth, dia_truth, in_or_app.
  Qed.
End Truth.
