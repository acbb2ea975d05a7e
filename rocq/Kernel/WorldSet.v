(** * Sets of worlds, eight worlds to a word

    Beside src/kernel/relation.ts. The words sit in a binary trie, so a set with few members is small. *)
Require Import Bool NArith Lia.
Local Open Scope N_scope.

(** The word with index 1 is [here]. The others are on the two sides, by the last binary digit of the index. *)
Inductive world_set : Set := Nowhere | Words (even : world_set) (here : N) (odd : world_set).

Fixpoint word_at (s : world_set) (index : positive) : N :=
  match s, index with
  | Nowhere, _ => 0
  | Words even _ _, xO i => word_at even i
  | Words _ here _, xH => here
  | Words _ _ odd, xI i => word_at odd i
  end.

Fixpoint one_word (index : positive) (word : N) : world_set :=
  match index with
  | xO i => Words (one_word i word) 0 Nowhere
  | xH => Words Nowhere word Nowhere
  | xI i => Words Nowhere 0 (one_word i word)
  end.

Definition index_of (w : N) : positive := N.succ_pos (N.shiftr w 3).
Definition bit_of (w : N) : N := N.land w 7.
Definition world_with (index : positive) (bit : N) : N := 8 * Pos.pred_N index + bit.

(** Higher bits stand for no world. *)
Definition eight_bits (word : N) : N := N.land word 255.

Definition contains (s : world_set) (w : N) : bool := N.testbit (word_at s (index_of w)) (bit_of w).
Definition member (s : world_set) (w : N) : Prop := contains s w = true.

Definition singleton (w : N) : world_set := one_word (index_of w) (N.shiftl 1 (bit_of w)).

Fixpoint union (s t : world_set) : world_set :=
  match s with
  | Nowhere => t
  | Words s0 a s1 => match t with Nowhere => s | Words t0 b t1 => Words (union s0 t0) (N.lor a b) (union s1 t1) end
  end.

Fixpoint difference (s t : world_set) : world_set :=
  match s, t with
  | Words s0 a s1, Words t0 b t1 => Words (difference s0 t0) (N.ldiff a b) (difference s1 t1)
  | _, _ => s
  end.

Definition intersection (s t : world_set) : world_set := difference s (difference s t).

Fixpoint is_empty (s : world_set) : bool :=
  match s with
  | Nowhere => true
  | Words even here odd => (eight_bits here =? 0) && is_empty even && is_empty odd
  end.

Definition subset (s t : world_set) : bool := is_empty (difference s t).

Definition worlds_below (n : N) : world_set := N.recursion Nowhere (fun w => union (singleton w)) n.

(** ** Worlds as places in words *)

Lemma place_of w : world_with (index_of w) (bit_of w) = w /\ bit_of w < 8.
Proof.
  unfold world_with, index_of, bit_of. change 7 with (N.ones 3).
  rewrite N.pos_pred_succ, N.shiftr_div_pow2, N.land_ones. split.
  - symmetry. apply (N.div_mod w 8). discriminate.
  - apply (N.mod_lt w 8). discriminate.
Qed.

Lemma place_unique index bit : bit < 8 ->
  index_of (world_with index bit) = index /\ bit_of (world_with index bit) = bit.
Proof.
  intros small. destruct (place_of (world_with index bit)) as [same also_small].
  apply N.div_mod_unique in same as [indices bits]; trivial. split; [|assumption].
  apply (f_equal N.succ) in indices. rewrite !N.succ_pos_pred in indices. congruence.
Qed.

Lemma eight_bits_spec word bit : N.testbit (eight_bits word) bit = true <-> N.testbit word bit = true /\ bit < 8.
Proof. unfold eight_bits. rewrite N.land_spec, andb_true_iff, <- (N.ones_spec_iff 8). reflexivity. Qed.

Lemma member_by_place s w :
  member s w <-> exists index bit, N.testbit (eight_bits (word_at s index)) bit = true /\ w = world_with index bit.
Proof.
  split.
  - intros has_w. exists (index_of w), (bit_of w). rewrite eight_bits_spec. destruct (place_of w). auto.
  - intros (index & bit & [is_set small]%eight_bits_spec & ->). unfold member, contains.
    destruct (place_unique index bit small) as [-> ->]. assumption.
Qed.

(** ** What the operations give *)

Lemma member_nowhere w : member Nowhere w <-> False.
Proof. easy. Qed.

Lemma word_at_one_word i word : forall j, word_at (one_word i word) j = if Pos.eqb i j then word else 0.
Proof. induction i; intros []; simpl; auto. Qed.

Lemma member_singleton v w : member (singleton v) w <-> v = w.
Proof.
  unfold member, contains, singleton. rewrite word_at_one_word, N.shiftl_1_l. split.
  - destruct (Pos.eqb_spec (index_of v) (index_of w)); [|discriminate].
    rewrite N.pow2_bits_eqb, N.eqb_eq. destruct (place_of v), (place_of w). congruence.
  - intros ->. rewrite Pos.eqb_refl. apply N.pow2_bits_true.
Qed.

Lemma word_at_union s : forall t i, word_at (union s t) i = N.lor (word_at s i) (word_at t i).
Proof. induction s; intros [] []; simpl; rewrite ?N.lor_0_r; auto. Qed.

Lemma member_union s t w : member (union s t) w <-> member s w \/ member t w.
Proof. unfold member, contains. rewrite word_at_union, N.lor_spec. apply orb_true_iff. Qed.

Lemma word_at_difference s : forall t i, word_at (difference s t) i = N.ldiff (word_at s i) (word_at t i).
Proof. induction s; intros [] []; simpl; rewrite ?N.ldiff_0_r; auto. Qed.

Lemma member_difference s t w : member (difference s t) w <-> member s w /\ ~ member t w.
Proof.
  unfold member, contains.
  rewrite word_at_difference, N.ldiff_spec, andb_true_iff, negb_true_iff, not_true_iff_false. reflexivity.
Qed.

Lemma member_or_not s w : member s w \/ ~ member s w.
Proof. unfold member. destruct (contains s w); auto. Qed.

Lemma member_intersection s t w : member (intersection s t) w <-> member s w /\ member t w.
Proof. unfold intersection. rewrite !member_difference. destruct (member_or_not t w); tauto. Qed.

Lemma is_empty_words s : is_empty s = false <-> exists index, eight_bits (word_at s index) <> 0.
Proof.
  induction s as [|even IHeven here odd IHodd]; simpl.
  - split; [discriminate|]. intros [_ []]. reflexivity.
  - rewrite !andb_false_iff, N.eqb_neq, IHeven, IHodd. split.
    + intros [[?|[i ?]]|[i ?]]; [exists xH|exists (xO i)|exists (xI i)]; assumption.
    + intros [[i|i|] ?]; eauto.
Qed.

Lemma is_empty_false s : is_empty s = false <-> exists w, member s w.
Proof.
  rewrite is_empty_words. split.
  - intros [index ?%N.bit_log2]. eexists. apply member_by_place. eauto.
  - intros [w (index & bit & is_set & _)%member_by_place]. exists index. intros zero. now rewrite zero in is_set.
Qed.

Lemma subset_spec s t : subset s t = true <-> forall w, member s w -> member t w.
Proof.
  unfold subset. rewrite <- not_false_iff_true, is_empty_false. split.
  - intros none w in_s. destruct (member_or_not t w); trivial.
    destruct none. exists w. apply member_difference. auto.
  - intros all [w [? ?]%member_difference]. auto.
Qed.

Lemma member_worlds_below n w : member (worlds_below n) w <-> w < n.
Proof.
  unfold worlds_below, N.recursion. induction n as [|n IH] using N.peano_ind.
  - split; [discriminate|lia].
  - rewrite N.peano_rect_succ, member_union, member_singleton, IH. lia.
Qed.
