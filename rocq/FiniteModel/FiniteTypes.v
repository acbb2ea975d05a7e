(** * Finite types, and quotients by finitely many tests

    A quotient is a list of representatives, so it needs no axiom of extensionality. *)
Require Import List Classical_Prop.
Import ListNotations.

Definition finite_type (X : Type) : Prop := exists all, forall x : X, In x all.

Lemma finite_pairs X Y : finite_type X -> finite_type Y -> finite_type (X * Y).
Proof. intros [xs all_x] [ys all_y]. exists (list_prod xs ys). intros [x y]. apply in_prod; trivial. Qed.

(** Proof irrelevance follows from excluded middle. *)
Lemma subtype_eq {X} (P : X -> Prop) (a b : sig P) : proj1_sig a = proj1_sig b -> a = b.
Proof. destruct a, b. simpl. intros <-. f_equal. apply proof_irrelevance. Qed.

Lemma finite_subtype {X} (P : X -> Prop) candidates : (forall x, P x -> In x candidates) -> finite_type (sig P).
Proof.
  intros listed. enough (exists all, forall a : sig P, In (proj1_sig a) candidates -> In a all) as [all has].
  { exists all. intros a. apply has, listed, proj2_sig. }
  clear listed. induction candidates as [|x rest [all IH]]; [exists []; trivial|].
  destruct (classic (P x)) as [yes|no].
  - exists (exist P x yes :: all). intros a [same|?]; [left; apply subtype_eq, same|right; auto].
  - exists all. intros a [->|?]; [destruct (no (proj2_sig a))|auto].
Qed.

Section Quotient.
  Context {X Test : Type} (passes : X -> Test -> Prop).

  Definition agree (tests : list Test) (x y : X) : Prop := forall t, In t tests -> passes x t <-> passes y t.

  Lemma agree_cons t tests x y : agree (t :: tests) x y <-> (passes x t <-> passes y t) /\ agree tests x y.
  Proof.
    split.
    - intros all. split; [|intros t' ?]; apply all; simpl; auto.
    - intros [first rest] t' [<-|?]; auto.
  Qed.

  Lemma representatives tests : forall C : X -> Prop, exists chosen,
    (forall r, In r chosen -> C r) /\
    (forall x, C x -> exists r, In r chosen /\ agree tests r x) /\
    (forall r r', In r chosen -> In r' chosen -> agree tests r r' -> r = r').
  Proof.
    induction tests as [|t tests IH]; intros C.
    - destruct (classic (exists x, C x)) as [[r in_C]|empty].
      + exists [r]. split; [|split].
        * intros ? [<-|[]]. assumption.
        * intros x _. exists r. split; [left; reflexivity|intros ? []].
        * intros ? ? [<-|[]] [<-|[]]. reflexivity.
      + exists []. repeat split; try contradiction. intros x ?. destruct empty. eauto.
    - destruct (IH (fun x => C x /\ passes x t)) as (yes & yes_in & yes_cover & yes_unique).
      destruct (IH (fun x => C x /\ ~ passes x t)) as (no & no_in & no_cover & no_unique).
      exists (yes ++ no). split; [|split].
      + intros r [[]%yes_in|[]%no_in]%in_app_or; assumption.
      + intros x in_C. destruct (classic (passes x t)).
        * destruct (yes_cover x) as (r & chosen & ?); [auto|]. destruct (yes_in r chosen).
          exists r. split; [apply in_or_app|apply agree_cons]; tauto.
        * destruct (no_cover x) as (r & chosen & ?); [auto|]. destruct (no_in r chosen).
          exists r. split; [apply in_or_app|apply agree_cons]; tauto.
      + intros r r' [in_r|in_r]%in_app_or [in_r'|in_r']%in_app_or [first rest]%agree_cons; auto.
        * apply yes_in in in_r. apply no_in in in_r'. tauto.
        * apply no_in in in_r. apply yes_in in in_r'. tauto.
  Qed.

  Record quotient (tests : list Test) : Type := {
    class :> Type;
    representative : class -> X;
    finitely_many_classes : finite_type class;
    class_exists : forall x, exists c, agree tests (representative c) x;
    class_unique : forall c c', agree tests (representative c) (representative c') -> c = c'
  }.

  Theorem quotient_exists tests : inhabited (quotient tests).
  Proof.
    destruct (representatives tests (fun _ => True)) as (chosen & _ & cover & unique).
    constructor. exists {r | In r chosen} (@proj1_sig _ _).
    - apply (finite_subtype _ chosen). trivial.
    - intros x. destruct (cover x I) as (r & is_chosen & same). exists (exist _ r is_chosen). exact same.
    - intros [r ?] [r' ?] same. apply subtype_eq, unique; assumption.
  Qed.
End Quotient.
Arguments representative {_ _ _ _ _}. Arguments class_exists {_ _ _ _}. Arguments finitely_many_classes {_ _ _ _}.
