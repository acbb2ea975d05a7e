(** * Every finite countermodel has a certificate

    Number the worlds by their places in a list, and write down the pairs of ≤ and R, and where the formula's atoms
    hold. A world that is listed twice gets two numbers, which does no harm. *)
Require Import String List NArith Lia Classical_Prop.
From Birel Require Import Logic Frames Certificate FrameChecks Presentation TruthSets Countermodel.
Import ListNotations.
Local Open Scope N_scope.

Lemma select {X} (P : X -> Prop) candidates : (forall x, P x -> In x candidates) ->
  exists selected, forall x, In x selected <-> P x.
Proof.
  intros listed. enough (exists selected, forall x, In x selected <-> In x candidates /\ P x) as [selected same].
  { exists selected. intros x. rewrite same. intuition auto. }
  clear listed. induction candidates as [|a rest [selected IH]]; [exists []; simpl; tauto|].
  destruct (classic (P a)); [exists (a :: selected)|exists selected]; intros x; simpl; rewrite IH; intuition congruence.
Qed.

(** ** Lists that present a model meet its conditions *)

Section Conditions.
  Context {m : countermodel} {M : model} {stands : N -> world M -> Prop}.
  Context (ranges : in_range m) (presented : presents m M stands).

  Let world_of := stands_for_some _ _ _ presented.
  Let le_iff := same_le _ _ _ presented.
  Let r_iff := same_r _ _ _ presented.

  Lemma le_worlds x y : le_in m x y -> exists v w, stands x v /\ stands y w /\ le M v w.
  Proof.
    intros xy. destruct (world_of x) as [v xv]; [apply (le_in_range m ranges x y xy)|].
    destruct (le_to_worlds ranges presented x v y xv xy) as [w ?]. eauto.
  Qed.

  Lemma r_worlds x y : r_in m x y -> exists v w, stands x v /\ stands y w /\ R M v w.
  Proof.
    intros xy. destruct (world_of x) as [v xv]; [apply (r_in_range m ranges x y xy)|].
    destruct (r_to_worlds ranges presented x v y xv xy) as [w ?]. eauto.
  Qed.

  Lemma pairs_meet c : meets M c -> meets_below (worlds m) (r_in m) c.
  Proof.
    destruct c; intros holds x.
    - intros [u xu]%world_of. destruct (holds u) as [v (y & _ & ?)%(r_to_numbers presented x u v xu)]. eauto.
    - intros [u xu]%world_of. apply (r_iff x u x u xu xu), holds.
    - intros y (u & v & xu & yv & uv)%r_worlds. apply (r_iff y v x u yv xu), holds, uv.
    - intros y z (u & v & xu & yv & uv)%r_worlds (w & zw & vw)%(r_to_worlds ranges presented y v z yv).
      apply (r_iff x u z w xu zw), (holds u v w uv vw).
    - intros y z (u & v & xu & yv & uv)%r_worlds (w & zw & uw)%(r_to_worlds ranges presented x u z xu).
      apply (r_iff y v z w yv zw), (holds u v w uv uw).
  Qed.

  Lemma pairs_birelational (atoms : list string) :
    (forall x w p, stands x w -> true_in m x p <-> In p atoms /\ V M w p) -> birelational m.
  Proof.
    intros same_atoms. split.
    - intros x [u xu]%world_of. apply (le_iff x u x u xu xu), Logic.le_refl.
    - intros x y z (u & v & xu & yv & uv)%le_worlds (w & zw & vw)%(le_to_worlds ranges presented y v z yv).
      apply (le_iff x u z w xu zw), (Logic.le_trans M u v w uv vw).
    - intros x y z (u & w & xu & zw & uw)%le_worlds (v & yv & uv)%(r_to_worlds ranges presented x u y xu).
      destruct (forward_confluence M u v w uw uv) as (v' & (y' & y'v' & ?)%(r_to_numbers presented z w v' zw) & ?).
      exists y'. rewrite (le_iff y v y' v'); auto.
    - intros y x z yz (u & v & xu & yv & uv)%r_worlds.
      destruct (le_to_worlds ranges presented y v z yv yz) as (w & zw & vw).
      destruct (backward_confluence M u v w uv vw) as (u' & (x' & x'u' & ?)%(le_to_numbers presented x u u' xu) & ?).
      exists x'. rewrite (r_iff x' u' z w); auto.
    - intros x y p (u & v & xu & yv & uv)%le_worlds []%(same_atoms x u p xu).
      apply (same_atoms y v p yv). eauto using V_monotone.
  Qed.
End Conditions.

(** ** Numbering the worlds *)

Section Numbering.
  Variables (M : model) (all : list (world M)).
  Hypothesis all_worlds : forall w, In w all.

  Let count := N.of_nat (length all).
  Let numbers := map N.of_nat (seq 0 (length all)).
  Let stands (x : N) (w : world M) : Prop := nth_error all (N.to_nat x) = Some w.

  Lemma stands_below_count x w : stands x w -> x < count.
  Proof. intros xw. enough (N.to_nat x < length all)%nat by lia. apply nth_error_Some. congruence. Qed.

  Lemma stands_in_numbers x w : stands x w -> In x numbers.
  Proof. intros ?%stands_below_count. rewrite <- (N2Nat.id x). apply in_map, in_seq. lia. Qed.

  Lemma number_has_world x : x < count -> exists w, stands x w.
  Proof.
    intros below. unfold stands. destruct (nth_error all (N.to_nat x)) eqn:found; [eauto|].
    apply nth_error_None in found. lia.
  Qed.

  Lemma world_has_number w : exists x, stands x w.
  Proof.
    destruct (In_nth_error all w (all_worlds w)) as [i found].
    exists (N.of_nat i). unfold stands. rewrite Nat2N.id. exact found.
  Qed.

  Lemma list_relation (P : world M -> world M -> Prop) : exists pairs,
    within count (fun x y => In (x, y) pairs) /\
    forall x v y w, stands x v -> stands y w -> In (x, y) pairs <-> P v w.
  Proof.
    destruct (select (fun '(x, y) => exists v w, stands x v /\ stands y w /\ P v w) (list_prod numbers numbers))
      as [pairs listed].
    { intros [x y] (v & w & ? & ? & _). eauto using in_prod, stands_in_numbers. }
    exists pairs. split.
    - intros x y (v & w & ? & ? & _)%listed. eauto using stands_below_count.
    - intros x v y w xv yw. rewrite listed. split; [|eauto]. intros (v' & w' & ? & ? & ?). congruence.
  Qed.

  Lemma list_valuation (atoms : list string) : exists entries, forall x p,
    (exists xs, In (p, xs) entries /\ In x xs) <-> In p atoms /\ exists w, stands x w /\ V M w p.
  Proof.
    induction atoms as [|q atoms [entries IH]].
    - exists []. intros x p. split; [intros (_ & [] & _)|intros [[] _]].
    - destruct (select (fun x => exists w, stands x w /\ V M w q) numbers) as [ys listed].
      { intros x (w & ? & _). eauto using stands_in_numbers. }
      exists ((q, ys) :: entries). intros x p. simpl. split.
      + intros (xs & [[= <- <-]|later] & has_x); [apply listed in has_x; auto|].
        destruct (proj1 (IH x p)); eauto.
      + intros [[<-|later] holds]; [exists ys; rewrite listed; auto|].
        destruct (proj2 (IH x p)) as (xs & ? & ?); eauto.
  Qed.

  Lemma presentation_exists (atoms : list string) (w : world M) : exists m,
    in_range m /\ presents m M stands /\ stands (root m) w /\
    forall x v p, stands x v -> true_in m x p <-> In p atoms /\ V M v p.
  Proof.
    destruct (world_has_number w) as [x0 is_root], (list_valuation atoms) as [entries same_atoms].
    destruct (list_relation (Logic.le M)) as (order & ? & ?), (list_relation (R M)) as (edges & ? & ?).
    exists (Countermodel count x0 order edges entries). split; [|split; [|split]].
    - split; eauto using stands_below_count. intros x p (_ & v & xv & _)%same_atoms. exact (stands_below_count x v xv).
    - split; eauto using number_has_world, world_has_number, stands_below_count.
    - exact is_root.
    - intros x v p xv. unfold true_in. simpl. rewrite same_atoms.
      split; [|intros []; eauto]. intros (? & v' & ? & ?). split; congruence.
  Qed.
End Numbering.

Theorem countermodels_complete L t M w : finite M -> model_of L M -> ~ forces M w (meaning t) ->
  exists m, check_countermodel L t m = true.
Proof.
  intros [all all_worlds] in_class fails.
  destruct (presentation_exists M all all_worlds (tree_atoms t) w) as (m & ranges & presented & is_root & same_atoms).
  exists m. apply check_countermodel_spec. split; [|split; [|split]].
  - exact ranges.
  - exact (pairs_birelational ranges presented _ same_atoms).
  - intros c required. apply (pairs_meet ranges presented), (model_of_meets L); assumption.
  - contradict fails. apply (truth_set_spec ranges presented t) with (x := root m); trivial.
    intros p x v occurs xv. rewrite (same_atoms x v p xv). tauto.
Qed.
