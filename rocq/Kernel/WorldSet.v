(** * Sets of worlds, eight worlds to a word

    Beside src/kernel/relation.ts. The words sit in a binary trie, so a set with few members is small. *)
Require Import Bool List NArith.
Local Open Scope N_scope.

(** The word with index 1 is [here]. Those with other indices are on the two sides, by their last binary digit. *)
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

Definition contains (s : world_set) (w : N) : bool := N.testbit (word_at s (index_of w)) (bit_of w).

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
  | Words even 0 odd => is_empty even && is_empty odd
  | Words _ _ _ => false
  end.

Definition subset (s t : world_set) : bool := is_empty (difference s t).

Definition worlds_below (n : N) : world_set := N.peano_rect _ Nowhere (fun w s => union (singleton w) s) n.
