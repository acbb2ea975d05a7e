(** * Relations between worlds, and their composition

    Beside src/kernel/relation.ts. *)
Require Import List NArith FMapPositive.
From Birel Require Import Store WorldSet UnionTable.
Local Open Scope N_scope.

(** A world's successors are its row. The image of a set is the union of its members' rows. *)
Record relation : Set := Relation { successors : N -> world_set; image : world_set -> world_set }.

Record represents (r : relation) (P : N -> N -> Prop) : Prop := {
  member_successors : forall x y, member (successors r x) y <-> P x y;
  member_image : forall s y, member (image r s) y <-> exists x, member s x /\ P x y
}.
Arguments member_successors {r P}. Arguments member_image {r P}.

(** ** From a list of pairs *)

Definition row_in (rows : PositiveMap.t world_set) (x : N) : world_set :=
  match PositiveMap.find (N.succ_pos x) rows with Some row => row | None => Nowhere end.

Definition add_pair (rows : PositiveMap.t world_set) (x y : N) : PositiveMap.t world_set :=
  PositiveMap.add (N.succ_pos x) (union (singleton y) (row_in rows x)) rows.

Definition rows_of {X} (from to : X -> N) (items : list X) : N -> world_set :=
  row_in (fold_left (fun rows item => add_pair rows (from item) (to item)) items (PositiveMap.empty _)).

Definition relation_of (row : N -> world_set) : relation := Relation row (union_of_rows row).
Definition as_given (pairs : list (N * N)) : relation := relation_of (rows_of fst snd pairs).
Definition reversed (pairs : list (N * N)) : relation := relation_of (rows_of snd fst pairs).

Lemma member_add_pair rows a b x y :
  member (row_in (add_pair rows a b) x) y <-> a = x /\ b = y \/ member (row_in rows x) y.
Proof.
  unfold add_pair, row_in at 1. destruct (N.eq_dec a x) as [->|other].
  - rewrite PositiveMap.gss, member_union, member_singleton. tauto.
  - rewrite PositiveMap.gso by (intros ?%succ_pos_injective; auto). fold (row_in rows x). tauto.
Qed.

Lemma member_rows_of {X} (from to : X -> N) items x y :
  member (rows_of from to items x) y <-> exists item, In item items /\ from item = x /\ to item = y.
Proof.
  unfold rows_of. rewrite <- Exists_exists. induction items as [|item items IH] using rev_ind.
  - unfold row_in. simpl. now rewrite PositiveMap.gempty.
  - rewrite fold_left_app. simpl. rewrite member_add_pair, IH, Exists_app, Exists_cons, Exists_nil. tauto.
Qed.

Lemma relation_of_represents row P : (forall x y, member (row x) y <-> P x y) -> represents (relation_of row) P.
Proof.
  intros rows. split; [assumption|]. intros s y. simpl. rewrite member_union_of_rows.
  split; intros (x & ? & ?%rows); eauto.
Qed.

Lemma as_given_represents pairs : represents (as_given pairs) (fun x y => In (x, y) pairs).
Proof.
  apply relation_of_represents. intros x y. rewrite member_rows_of. split; [|eauto].
  intros ([] & ? & <- & <-). assumption.
Qed.

Lemma reversed_represents pairs : represents (reversed pairs) (fun y x => In (x, y) pairs).
Proof.
  apply relation_of_represents. intros y x. rewrite member_rows_of. split; [|eauto].
  intros ([] & ? & <- & <-). assumption.
Qed.

(** ** Composition

    The rows of a dense relation tend to be equal, or to lie one within the next. So we go through the rows by rising
    size, and where one includes the last, we take the image only of what is new. The order matters only for speed. *)

Fixpoint count_ones (bits : positive) (count : N) : N :=
  match bits with xH => N.succ count | xO rest => count_ones rest count | xI rest => count_ones rest (N.succ count) end.

Fixpoint cardinality (s : world_set) : N :=
  match s with
  | Nowhere => 0
  | Words even here odd => cardinality even + cardinality odd + match here with 0 => 0 | Npos p => count_ones p 0 end
  end.

(** The worlds below n, after a radix sort. *)
Definition by_rising_row (n : N) (r : relation) : list N :=
  let sized := N.recursion nil (fun x => cons (cardinality (successors r x), x)) n in
  let sort_by bit items := let (high, low) := partition (fun item => N.testbit (fst item) bit) items in low ++ high in
  map snd (N.recursion sized sort_by (N.size n)).

Fixpoint images_along (r s : relation) (xs : list N) (last last_image : world_set) : PositiveMap.t world_set :=
  match xs with
  | nil => PositiveMap.empty _
  | x :: rest =>
      let row := successors r x in
      let found := if subset last row then union last_image (image s (difference row last)) else image s row in
      PositiveMap.add (N.succ_pos x) found (images_along r s rest row found)
  end.

(** The rows of r followed by s. Those of the worlds below n are computed at once. *)
Definition composition (n : N) (r s : relation) : N -> world_set :=
  let known := images_along r s (by_rising_row n r) Nowhere Nowhere in
  fun x => match PositiveMap.find (N.succ_pos x) known with Some row => row | None => image s (successors r x) end.

Section Composition.
  Context {r s : relation} {P Q : N -> N -> Prop} (r_is_P : represents r P) (s_is_Q : represents s Q).

  Let is_image (found set : world_set) : Prop := forall z, member found z <-> exists y, member set y /\ Q y z.

  Lemma image_of_larger last last_image row : is_image last_image last -> subset last row = true ->
    is_image (union last_image (image s (difference row last))) row.
  Proof.
    intros of_last included z. rewrite subset_spec in included.
    rewrite member_union, (of_last z), (member_image s_is_Q). split.
    - intros [(y & ? & ?)|(y & [? _]%member_difference & ?)]; eauto.
    - intros (y & ? & ?). destruct (member_or_not last y); [left|right]; exists y; rewrite ?member_difference; auto.
  Qed.

  Lemma images_along_spec x found xs : forall last last_image, is_image last_image last ->
    PositiveMap.find (N.succ_pos x) (images_along r s xs last last_image) = Some found ->
    is_image found (successors r x).
  Proof.
    induction xs as [|first rest IH]; intros last last_image of_last; simpl.
    - now rewrite PositiveMap.gempty.
    - set (new := if subset _ _ then _ else _).
      assert (of_first : is_image new (successors r first)).
      { unfold new. destruct (subset _ _) eqn:?; [now apply image_of_larger|exact (member_image s_is_Q _)]. }
      destruct (N.eq_dec x first) as [->|other].
      + rewrite PositiveMap.gss. now intros [= <-].
      + rewrite PositiveMap.gso by (intros ?%succ_pos_injective; auto). apply IH, of_first.
  Qed.

  Theorem member_composition n x z : member (composition n r s x) z <-> exists y, P x y /\ Q y z.
  Proof.
    assert (of_row : is_image (composition n r s x) (successors r x)).
    { unfold composition. destruct (PositiveMap.find _ _) eqn:found; [|exact (member_image s_is_Q _)].
      apply images_along_spec in found; [assumption|]. split; [discriminate|]. intros (? & [=] & _). }
    rewrite (of_row z). split; intros (y & ?%r_is_P & ?); eauto.
  Qed.
End Composition.
