(** * Relations between worlds *)
Require Import List NArith FMapPositive.
From Birel Require Import Store WorldSet.
Local Open Scope N_scope.

Definition row_in (rows : PositiveMap.t world_set) (x : N) : world_set :=
  match PositiveMap.find (N.succ_pos x) rows with Some row => row | None => Nowhere end.

Definition add_pair (rows : PositiveMap.t world_set) (x y : N) : PositiveMap.t world_set :=
  PositiveMap.add (N.succ_pos x) (union (singleton y) (row_in rows x)) rows.

Definition rows_of {X} (from to : X -> N) (items : list X) : N -> world_set :=
  row_in (fold_left (fun rows item => add_pair rows (from item) (to item)) items (PositiveMap.empty _)).

CoInductive unions : Set := Unions (ending_here : world_set) (skipping taking : unions).

CoFixpoint unions_from (row : N -> world_set) (x : N) (taken : world_set) : unions :=
  let with_x := union (row x) taken in
  Unions with_x (unions_from row (N.succ x) taken) (unions_from row (N.succ x) with_x).

Fixpoint union_for (table : unions) (word : positive) : world_set :=
  let (ending_here, skipping, taking) := table in
  match word with
  | xH => ending_here
  | xO rest => union_for skipping rest
  | xI rest => union_for taking rest
  end.

CoInductive tables : Set := Tables (even : tables) (here : unions) (odd : tables).

CoFixpoint tables_of (table : positive -> unions) : tables :=
  Tables (tables_of (fun i => table (xO i))) (table xH) (tables_of (fun i => table (xI i))).

Fixpoint add_image (all : tables) (s found : world_set) : world_set :=
  match s with
  | Nowhere => found
  | Words s0 word s1 =>
      let (even, here, odd) := all in
      add_image even s0 (add_image odd s1 (match word with 0 => found | Npos p => union (union_for here p) found end))
  end.

Record relation : Set := Relation { successors : N -> world_set; image : world_set -> world_set }.

Definition relation_of (row : N -> world_set) : relation :=
  let all := tables_of (fun index => unions_from row (world_with index 0) Nowhere) in
  Relation row (fun s => add_image all s Nowhere).

Definition as_given (pairs : list (N * N)) : relation := relation_of (rows_of fst snd pairs).
Definition reversed (pairs : list (N * N)) : relation := relation_of (rows_of snd fst pairs).
