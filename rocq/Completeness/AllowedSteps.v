(** * Some steps that the kernel allows, over any table of terms

    Resolution is a case of [units]. Under [next] and [prev], each kind of reason makes its literal false. *)
Require Import Bool List ZArith Lia.
From Birel Require Import Logic Frames Certificate LemmaTerms LemmaRules.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope lazy_bool_scope.

Lemma lazy_or a b : a = true \/ b = true -> a ||| b = true.
Proof. destruct a; intuition congruence. Qed.

(** ** Unit propagation *)

Lemma nothing_left falsified premise : (forall m, In m premise -> has_literal falsified m = true) ->
  literal_left falsified absent premise = Some absent.
Proof. induction premise as [|m rest IH]; simpl; intros all_false; [|rewrite all_false]; auto. Qed.

Lemma at_most_one_left falsified l premise : (forall m, In m premise -> l = m \/ has_literal falsified m = true) ->
  forall found, In found [absent; l] ->
  exists last, literal_left falsified found premise = Some last /\ In last [absent; l].
Proof.
  induction premise as [|m rest IH]; cbn [literal_left]; intros others_false found so_far; [eauto|].
  specialize (IH (fun m within => others_false m (or_intror within))).
  destruct (others_false m (in_eq _ _)) as [<-| ->]; [|auto].
  destruct (has_literal falsified l); [auto|]. destruct (Z.eqb_spec l found); [auto|].
  destruct so_far as [<-|[|[]]]; [|contradiction]. apply IH. simpl. auto.
Qed.

Lemma propagates_by_conflict premises c : forall falsified,
  (forall s, (forall m, In m c \/ has_literal falsified m = true -> has_literal s m = true) ->
             reaches_conflict s premises = true) ->
  propagates falsified c premises = true.
Proof.
  induction c as [|l c IH]; simpl; intros falsified conflict; [apply conflict; tauto|].
  apply lazy_or. right. apply IH. intros s larger. apply conflict.
  intros m is_false. apply larger. rewrite has_with_literal. tauto.
Qed.

Lemma resolution_propagates l c d e : incl c (l :: e) -> incl d (- l :: e) -> propagates no_literals e [c; d] = true.
Proof.
  intros in_c in_d. apply propagates_by_conflict. intros s denies_e. simpl.
  destruct (at_most_one_left s l c) with (found := absent) as (last & -> & [<-|[<-|[]]]);
    [intros m [|]%in_c; auto|apply in_eq|reflexivity|].
  rewrite nothing_left; [apply lazy_or; auto|]. intros m [|]%in_d; apply has_with_literal; auto.
Qed.

Lemma excluded_middle_propagates l : propagates no_literals [l; - l] [] = true.
Proof. simpl. apply lazy_or. right. apply lazy_or. left. apply has_with_literal. lia. Qed.

Lemma side_is_itself side : side_is side side = true.
Proof.
  unfold side_is. rewrite Nat.eqb_refl. apply forallb_forall. intros l ?. apply existsb_exists. eauto using Z.eqb_refl.
Qed.

(** ** Across an edge *)

Section Across.
Variables (L : logic) (T : terms) (forth : direction).

Lemma one_target l m : target T ToPrev l = Some m -> target T ToNext l = None.
Proof. unfold target. destruct (sense_of T l) as [[]|]; easy. Qed.

Lemma target_across_keeps d l m : target T d l = Some m -> target_across L T forth d l = Some m.
Proof.
  unfold target_across. destruct (requires L Symmetric); trivial. generalize (one_target l).
  destruct forth, d; cbn [opposite]; destruct (target T ToNext l), (target T ToPrev l); simpl; intros one ?;
    try congruence; discriminate (one _ eq_refl).
Qed.

(** [falsifies r l]: if r is false here, then l is false across the edge. *)
Inductive falsifies (r : literal) : literal -> Prop :=
| barred d l : target T d r = Some l -> d = forth \/ requires L Symmetric = true -> falsifies r l
| barred_again m : target T forth r = Some m -> requires L Transitive = true -> falsifies r r
| shared m : target T ToNext (- r) = Some m -> forth = ToNext -> requires L Euclidean = true -> falsifies r r.

Let add_both (s : literal_set) (r : literal) : literal_set := add_barred L T forth (add_shared L T forth s r) r.

Lemma add_barred_keeps s r l : has_literal s l = true -> has_literal (add_barred L T forth s r) l = true.
Proof.
  unfold add_barred. destruct (target_across _ _ _ _ _); [destruct (requires _ _)|]; rewrite ?has_with_literal; auto.
Qed.

Lemma add_both_has s r l : has_literal s l = true \/ falsifies r l -> has_literal (add_both s r) l = true.
Proof.
  unfold add_both. intros [old|[d m found either_way|m found transitive|m found is_next euclidean]].
  - apply add_barred_keeps. unfold add_shared.
    destruct (requires L Euclidean); [destruct (target T _ _)|]; rewrite ?has_with_literal; auto.
  - unfold add_barred. replace (target_across L T forth forth r) with (target_across L T forth d r).
    + rewrite (target_across_keeps _ _ _ found). destruct (requires L Transitive); rewrite ?has_with_literal; auto.
    + unfold target_across. destruct either_way as [->| ->]; reflexivity.
  - unfold add_barred. rewrite (target_across_keeps _ _ _ found), transitive. apply has_with_literal. auto.
  - apply add_barred_keeps. unfold add_shared. rewrite euclidean, is_next, found. apply has_with_literal. auto.
Qed.

Lemma false_there_has c l : forall s, has_literal s l = true \/ Exists (fun r => falsifies r l) c ->
  has_literal (fold_left add_both c s) l = true.
Proof.
  induction c as [|r c IH]; intros s; simpl; [rewrite Exists_nil; tauto|].
  rewrite Exists_cons. intros reason. apply IH. generalize (add_both_has s r l). tauto.
Qed.

Lemma holds_across_if principal side premise witnessed : target T forth (- principal) = Some witnessed ->
  Forall (fun l => l = - witnessed \/ Exists (fun r => falsifies r l) (principal :: side) \/
                   exists seen, target T (opposite forth) (- l) = Some seen /\ In (- seen) side) premise ->
  holds_across L T forth principal side premise = true.
Proof.
  intros found%target_across_keeps. rewrite Forall_forall. intros all_false.
  unfold holds_across. rewrite found. apply forallb_forall.
  intros l [->|[reason|(seen & behind%target_across_keeps & here)]]%all_false; apply lazy_or.
  - left. apply false_there_has. left. apply has_set_of_literals, in_eq.
  - left. apply false_there_has. auto.
  - right. unfold is_seen_from_there. rewrite behind. apply lazy_or. left. apply has_set_of_literals, in_cons, here.
Qed.

End Across.
