(** * The union of the rows of a set of worlds, by the method of the Four Russians

    Each word of a set has a table of the 255 unions that it can ask for, so a word costs one union and not eight.
    The tables are coinductive only to be lazy: an entry is computed when it is first asked for, and then kept. *)
Require Import NArith.
From Birel Require Import WorldSet.
Local Open Scope N_scope.

(** A decision tree over the bits of a word, lowest first. *)
CoInductive unions : Set := Unions (ending_here : world_set) (skipping taking : unions).

CoFixpoint unions_from (row : N -> world_set) (x : N) (taken : world_set) : unions :=
  let with_x := union (row x) taken in
  Unions with_x (unions_from row (N.succ x) taken) (unions_from row (N.succ x) with_x).

Fixpoint follow_bits (table : unions) (bits : positive) : world_set :=
  let (ending_here, skipping, taking) := table in
  match bits with
  | xH => ending_here
  | xO rest => follow_bits skipping rest
  | xI rest => follow_bits taking rest
  end.

Definition union_for (table : unions) (word : N) : world_set :=
  match eight_bits word with 0 => Nowhere | Npos bits => follow_bits table bits end.

(** The tables of all words, in a trie of the same shape as a set's. *)
CoInductive tables : Set := Tables (even : tables) (here : unions) (odd : tables).

CoFixpoint tables_of (table : positive -> unions) : tables :=
  Tables (tables_of (fun i => table (xO i))) (table xH) (tables_of (fun i => table (xI i))).

Fixpoint add_unions (all : tables) (s found : world_set) : world_set :=
  match s with
  | Nowhere => found
  | Words s0 word s1 =>
      let (even, here, odd) := all in add_unions even s0 (add_unions odd s1 (union (union_for here word) found))
  end.

(** Apply it to [row] once and keep the function, which holds the tables. *)
Definition union_of_rows (row : N -> world_set) : world_set -> world_set :=
  let all := tables_of (fun index => unions_from row (world_with index 0) Nowhere) in
  fun s => add_unions all s Nowhere.

Lemma member_follow_bits row y bits : forall x taken,
  member (follow_bits (unions_from row x taken) bits) y <->
  member taken y \/ exists bit, N.testbit (Npos bits) bit = true /\ member (row (x + bit)) y.
Proof.
  assert (lowest_or_higher : forall word x,
    (exists bit, N.testbit word bit = true /\ member (row (x + bit)) y) <->
    N.testbit word 0 = true /\ member (row x) y \/
    exists bit, N.testbit (N.div2 word) bit = true /\ member (row (N.succ x + bit)) y).
  { intros word x. split.
    - intros [bit found]. destruct bit as [|bit _] using N.peano_ind; [left|right; exists bit].
      + now rewrite N.add_0_r in found.
      + now rewrite N.add_succ_comm, <- N.testbit_succ_r_div2 by apply N.le_0_l.
    - intros [found|[bit found]]; [exists 0|exists (N.succ bit)].
      + now rewrite N.add_0_r.
      + now rewrite <- N.add_succ_comm, N.testbit_succ_r_div2 by apply N.le_0_l. }
  induction bits as [rest IH|rest IH|]; intros x taken; rewrite lowest_or_higher; simpl.
  - rewrite IH, member_union. simpl. tauto.
  - rewrite IH. simpl. intuition discriminate.
  - rewrite member_union. split; [tauto|]. intros [?|[[_ ?]|(_ & [=] & _)]]; auto.
Qed.

Lemma member_union_for row x word y : member (union_for (unions_from row x Nowhere) word) y <->
  exists bit, N.testbit (eight_bits word) bit = true /\ member (row (x + bit)) y.
Proof.
  unfold union_for. destruct (eight_bits word).
  - split; [discriminate|]. intros (_ & [=] & _).
  - rewrite member_follow_bits, member_nowhere. tauto.
Qed.

Lemma member_add_unions y s : forall table found, member (add_unions (tables_of table) s found) y <->
  member found y \/ exists index, member (union_for (table index) (word_at s index)) y.
Proof.
  induction s as [|even IHeven here odd IHodd]; intros table found; simpl.
  - split; [auto|]. intros [?|[? [=]]]. assumption.
  - rewrite IHeven, IHodd, member_union. split.
    + intros [[[?|?]|[i ?]]|[i ?]]; auto; right; [exists xH|exists (xI i)|exists (xO i)]; assumption.
    + intros [?|[[i|i|] ?]]; eauto.
Qed.

Theorem member_union_of_rows row s y : member (union_of_rows row s) y <-> exists x, member s x /\ member (row x) y.
Proof.
  unfold union_of_rows. rewrite member_add_unions. split.
  - intros [[=]|[index (bit & is_set & in_row)%member_union_for]].
    exists (world_with index bit). rewrite member_by_place. split; [eauto|].
    unfold world_with in *. now rewrite N.add_0_r in in_row.
  - intros (x & (index & bit & is_set & ->)%member_by_place & in_row).
    right. exists index. apply member_union_for. exists bit. unfold world_with. now rewrite N.add_0_r.
Qed.
