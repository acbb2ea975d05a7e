(** * Checks of conditions on relations

    Beside checkSerial to checkBackwardConfluence of src/kernel/countermodel.ts. The worlds are the numbers below n. *)
Require Import Bool List NArith Lia.
From Birel Require Import Frames WorldSet Relation.
Local Open Scope N_scope.
Local Open Scope lazy_bool_scope.

(** Like [forallb], but it stops at the first failure, and needs no stack. *)
Fixpoint each {X} (test : X -> bool) (items : list X) : bool :=
  match items with nil => true | item :: rest => test item &&& each test rest end.

Fixpoint each_from (first : N) (count : positive) (test : N -> bool) : bool :=
  match count with
  | xH => test first
  | xO half => each_from first half test &&& each_from (first + Npos half) half test
  | xI half => test first &&& each_from (first + 1) half test &&& each_from (first + 1 + Npos half) half test
  end.

(** It builds no list, so a model that claims far more worlds than it has is rejected at once. *)
Definition each_below (n : N) (test : N -> bool) : bool :=
  match n with 0 => true | Npos count => each_from 0 count test end.

Lemma both_true (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. apply andb_true_iff. Qed.

Lemma each_spec {X} (test : X -> bool) items : each test items = true <-> forall x, In x items -> test x = true.
Proof.
  rewrite <- forallb_forall. induction items as [|item rest IH]; simpl; [|destruct (test item)]; easy.
Qed.

Lemma each_from_spec test count : forall first,
  each_from first count test = true <-> forall x, first <= x < first + Npos count -> test x = true.
Proof.
  induction count as [half IH|half IH|]; intros first; cbn [each_from]; rewrite ?both_true, ?IH; split.
  - intros [[at_first lower] upper] x between. destruct (N.eq_dec x first) as [->|]; [assumption|].
    destruct (N.lt_ge_cases x (first + 1 + Npos half)); [apply lower|apply upper]; lia.
  - intros all. repeat split; intros; apply all; lia.
  - intros [lower upper] x between. destruct (N.lt_ge_cases x (first + Npos half)); [apply lower|apply upper]; lia.
  - intros all. split; intros; apply all; lia.
  - intros at_first x between. now replace x with first by lia.
  - intros all. apply all. lia.
Qed.

Lemma each_below_spec n test : each_below n test = true <-> forall x, x < n -> test x = true.
Proof.
  destruct n; simpl.
  - split; [lia|reflexivity].
  - rewrite each_from_spec. split; intros all x ?; apply all; lia.
Qed.

(** ** The checks. [back] is the converse of [r], and [ge] is that of ≤. *)

Definition included (n : N) (small large : N -> world_set) : bool := each_below n (fun x => subset (small x) (large x)).

Definition check_serial n r : bool := each_below n (fun x => negb (is_empty (successors r x))).
Definition check_reflexive n r : bool := each_below n (fun x => contains (successors r x) x).
Definition check_symmetric n r back : bool := included n (successors r) (successors back).
Definition check_transitive n r : bool := included n (composition n r r) (successors r).
Definition check_euclidean n r back : bool := included n (composition n back r) (successors r).

Definition check_condition (n : N) (r back : relation) (c : condition) : bool :=
  match c with
  | Serial => check_serial n r
  | Reflexive => check_reflexive n r
  | Symmetric => check_symmetric n r back
  | Transitive => check_transitive n r
  | Euclidean => check_euclidean n r back
  end.

(** If x ≤ z and x R y, then z R u and y ≤ u for some u. Backward confluence says the same of the converse of R. *)
Definition check_confluence n ge r : bool := included n (composition n ge r) (composition n r ge).

(** ** What they check *)

Definition within (n : N) (P : N -> N -> Prop) : Prop := forall x y, P x y -> x < n /\ y < n.

Definition meets_below (n : N) (P : N -> N -> Prop) (c : condition) : Prop :=
  match c with
  | Serial => forall x, x < n -> exists y, P x y
  | Reflexive => forall x, x < n -> P x x
  | Symmetric => forall x y, P x y -> P y x
  | Transitive => forall x y z, P x y -> P y z -> P x z
  | Euclidean => forall x y z, P x y -> P x z -> P y z
  end.

Definition confluent (order P : N -> N -> Prop) : Prop :=
  forall x y z, order x z -> P x y -> exists u, P z u /\ order y u.

Lemma included_spec n small large :
  included n small large = true <-> forall x y, x < n -> member (small x) y -> member (large x) y.
Proof.
  unfold included. rewrite each_below_spec. split; intros all x.
  - intros y is_world. apply subset_spec, all, is_world.
  - intros is_world. apply subset_spec. auto.
Qed.

Section Checks.
  Context {n : N} {r : relation} {P : N -> N -> Prop} (r_is_P : represents r P).

  Lemma check_serial_spec : check_serial n r = true <-> meets_below n P Serial.
  Proof.
    unfold check_serial. rewrite each_below_spec. split; intros all x at_x%all.
    - apply negb_true_iff, is_empty_false in at_x as [y ?%r_is_P]. eauto.
    - destruct at_x as [y ?%r_is_P]. apply negb_true_iff, is_empty_false. eauto.
  Qed.

  Lemma check_reflexive_spec : check_reflexive n r = true <-> meets_below n P Reflexive.
  Proof. unfold check_reflexive. rewrite each_below_spec. split; intros all x ?%all; now apply r_is_P. Qed.

  Lemma check_transitive_spec : within n P -> check_transitive n r = true <-> meets_below n P Transitive.
  Proof.
    intros bounded. unfold check_transitive. rewrite included_spec. split.
    - intros all x y z xy yz. apply r_is_P, all; [apply (bounded x y xy)|].
      apply (member_composition r_is_P r_is_P). eauto.
    - intros trans x z _ (y & ? & ?)%(member_composition r_is_P r_is_P). apply r_is_P. eauto.
  Qed.

  Lemma check_condition_spec {back} c : represents back (fun y x => P x y) -> within n P ->
    check_condition n r back c = true <-> meets_below n P c.
  Proof.
    intros is_converse bounded.
    destruct c; auto using check_serial_spec, check_reflexive_spec, check_transitive_spec; simpl.
    - unfold check_symmetric. rewrite included_spec. split.
      + intros all x y xy. apply is_converse, all, r_is_P, xy. apply (bounded x y xy).
      + intros sym x y _ xy%r_is_P. apply is_converse. auto.
    - unfold check_euclidean. rewrite included_spec. split.
      + intros all x y z xy xz. apply r_is_P, all; [apply (bounded x y xy)|].
        apply (member_composition is_converse r_is_P). eauto.
      + intros eucl y z _ (x & ? & ?)%(member_composition is_converse r_is_P). apply r_is_P. eauto.
  Qed.

  Lemma check_confluence_spec {ge order} : represents ge (fun y x => order x y) -> within n order ->
    check_confluence n ge r = true <-> confluent order P.
  Proof.
    intros is_converse bounded. unfold check_confluence. rewrite included_spec. split.
    - intros all x y z xz xy. apply (member_composition r_is_P is_converse n), all; [apply (bounded x z xz)|].
      apply (member_composition is_converse r_is_P). eauto.
    - intros closes z y _ (x & ? & ?)%(member_composition is_converse r_is_P).
      apply (member_composition r_is_P is_converse). eauto.
  Qed.
End Checks.
