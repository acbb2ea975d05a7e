(** * Well-quasi-orders

    A class is well-quasi-ordered if it has no infinite sequence in which no member lies above an earlier one. We say
    that by induction: pick any member, throw away all that lies above it, and what is left is well-quasi-ordered.
    So no proof has to build a sequence, and none needs the axiom of choice. *)
Require Import List Classical_Prop.
Import ListNotations.

Section Order.
  Context {X : Type} (below : X -> X -> Prop).

  Definition avoiding (x : X) (C : X -> Prop) (y : X) : Prop := C y /\ ~ below x y.

  Inductive wqo (C : X -> Prop) : Prop :=
  | wqo_intro : (forall x, C x -> wqo (avoiding x C)) -> wqo C.

  Lemma wqo_subclass (C D : X -> Prop) : wqo C -> (forall x, D x -> C x) -> wqo D.
  Proof.
    intros wqo_C. revert D. induction wqo_C as [C _ IH]. intros D within.
    constructor. intros x in_D. apply (IH x); [auto|]. intros y []. split; auto.
  Qed.

  Lemma wqo_empty : wqo (fun _ => False).
  Proof. constructor. contradiction. Qed.

  Lemma wqo_single a : below a a -> wqo (eq a).
  Proof.
    intros refl. constructor. intros x <-. apply (wqo_subclass _ _ wqo_empty). intros y [<- not_above]. auto.
  Qed.

  Lemma wqo_union (C D : X -> Prop) : wqo C -> wqo D -> wqo (fun x => C x \/ D x).
  Proof.
    intros wqo_C. revert D. induction wqo_C as [C _ IHC]. intros D wqo_D.
    induction wqo_D as [D rest_D IHD]. constructor. intros x [in_C|in_D].
    - apply (wqo_subclass _ _ (IHC x in_C D (wqo_intro D rest_D))). unfold avoiding. tauto.
    - apply (wqo_subclass _ _ (IHD x in_D)). unfold avoiding. tauto.
  Qed.

  Lemma wqo_list members : (forall x, below x x) -> wqo (fun x => In x members).
  Proof.
    intros refl. induction members as [|a rest IH]; simpl.
    - apply wqo_empty.
    - apply wqo_union; auto using wqo_single.
  Qed.

  Lemma wqo_up_to_equivalence (C D : X -> Prop) : (forall x y z, below x y -> below y z -> below x z) ->
    wqo C -> (forall d, D d -> exists c, C c /\ below c d /\ below d c) -> wqo D.
  Proof.
    intros trans wqo_C. revert D. induction wqo_C as [C _ IH]. intros D has_twin.
    constructor. intros d (c & in_C & _ & dc)%has_twin. apply (IH c in_C).
    intros d' [(c' & in_C' & c'd' & d'c')%has_twin not_above]. exists c'. repeat split; eauto.
  Qed.

  Theorem finite_basis (C : X -> Prop) : wqo C ->
    exists basis, forall x, C x -> exists b, In b basis /\ C b /\ below b x.
  Proof.
    induction 1 as [C _ IH]. destruct (classic (exists a, C a)) as [[a in_C]|empty].
    - destruct (IH a in_C) as [basis covers]. exists (a :: basis). intros x x_in_C.
      destruct (classic (below a x)) as [above|not_above].
      + exists a. simpl. auto.
      + destruct (covers x (conj x_in_C not_above)) as (b & ? & [? _] & ?). exists b. simpl. auto.
    - exists []. intros x in_C. destruct empty. eauto.
  Qed.
End Order.

(** ** Images *)

(** The order on functions. A function is below itself exactly if it is monotone. *)
Definition dominated {X Y} (below_X : X -> X -> Prop) (below_Y : Y -> Y -> Prop) (f g : X -> Y) : Prop :=
  forall x x', below_X x x' -> below_Y (f x) (g x').

Inductive image {X Y} (f : X -> Y) (C : X -> Prop) : Y -> Prop :=
| image_intro x : C x -> image f C (f x).

Inductive image2 {X Y Z} (f : X -> Y -> Z) (C : X -> Prop) (D : Y -> Prop) : Z -> Prop :=
| image2_intro x y : C x -> D y -> image2 f C D (f x y).

Section Images.
  Context {X Y Z : Type} (below_X : X -> X -> Prop) (below_Y : Y -> Y -> Prop) (below_Z : Z -> Z -> Prop).

  Lemma wqo_image f C : wqo below_X C -> dominated below_X below_Y f f -> wqo below_Y (image f C).
  Proof.
    intros wqo_C monotone. induction wqo_C as [C _ IH]. constructor. intros _ [x in_C].
    apply (wqo_subclass _ _ _ (IH x in_C)). intros y [[x' in_C'] not_above]. repeat split; auto.
  Qed.

  (** Dickson's lemma: a pair that is not above (x, y) fails in one of its two places. *)
  Lemma wqo_image2 f C D : wqo below_X C -> wqo below_Y D -> dominated below_X (dominated below_Y below_Z) f f ->
    wqo below_Z (image2 f C D).
  Proof.
    intros wqo_C wqo_D monotone. revert D wqo_D. induction wqo_C as [C _ IHC]. intros D wqo_D.
    induction wqo_D as [D rest_D IHD]. constructor. intros _ [x y in_C in_D].
    apply (wqo_subclass _ _ _ (wqo_union _ _ _ (IHC x in_C D (wqo_intro _ D rest_D)) (IHD y in_D))).
    intros z [[x' y' in_C' in_D'] not_above].
    destruct (classic (below_X x x')) as [above|?]; [right|left]; repeat split; trivial.
    contradict not_above. apply monotone; assumption.
  Qed.
End Images.
