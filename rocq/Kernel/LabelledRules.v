(** * The rules of the fully labelled calculi

    Beside the table RULES of src/kernel/labelled-proof.ts. Rules are cumulative: read upwards, each needs some facts
    in the sequent and adds others. *)
Require Import Bool List NArith.
From Birel Require Import Logic Frames Certificate Store Sequent.
Import ListNotations.

(** How many of the last labels are fresh, what the conclusion must hold, and what each premise adds. *)
Record instance : Set := Instance { fresh_count : nat; needs : list fact; additions : list (list fact) }.

(** F is the principal formula, and [top] is its main connective with its operands. *)
Definition rule_instance (name : labelled_rule) (xs : list label) (F : id) (top : node id) : option instance :=
  let from fresh needs additions := Some (Instance fresh needs additions) in
  match name, xs, top with
  | Id,      [x],          NAtom _  => from 0 [Input x F; Output x F] []
  | FalseIn, [x],          _        => from 0 [Input x false_id]      []
  | AndIn,   [x],          NAnd A B => from 0 [Input x F]             [[Input x A; Input x B]]
  | AndOut,  [x],          NAnd A B => from 0 [Output x F]            [[Output x A]; [Output x B]]
  | OrIn,    [x],          NOr A B  => from 0 [Input x F]             [[Input x A]; [Input x B]]
  | OrOut,   [x],          NOr A B  => from 0 [Output x F]            [[Output x A; Output x B]]
  | ImpIn,   [x],          NImp A B => from 0 [Input x F]             [[Output x A]; [Input x B]]
  | ImpOut,  [x; z],       NImp A B => from 1 [Output x F]            [[Le x z; Input z A; Output z B]]
  | BoxIn,   [x; y],       NBox A   => from 0 [Rel x y; Input x F]    [[Input y A]]
  | BoxOut,  [x; u; z],    NBox A   => from 2 [Output x F]            [[Le x u; Rel u z; Output z A]]
  | DiaIn,   [x; y],       NDia A   => from 1 [Input x F]             [[Rel x y; Input y A]]
  | DiaOut,  [x; y],       NDia A   => from 0 [Rel x y; Output x F]   [[Output y A]]
  | Mon,     [x; y],       _        => from 0 [Le x y; Input x F]     [[Input y F]]
  | LeRefl,  [x],          _        => from 0 []                      [[Le x x]]
  | LeTrans, [x; y; z],    _        => from 0 [Le x y; Le y z]        [[Le x z]]
  | F1,      [x; y; z; u], _        => from 1 [Rel x y; Le x z]       [[Le y u; Rel z u]]
  | F2,      [x; y; z; u], _        => from 1 [Rel x y; Le y z]       [[Le x u; Rel u z]]
  | RSer,    [x; y],       _        => from 1 []                      [[Rel x y]]
  | RRefl,   [x],          _        => from 0 []                      [[Rel x x]]
  | RSym,    [x; y],       _        => from 0 [Rel x y]               [[Rel y x]]
  | RTrans,  [x; y; z],    _        => from 0 [Rel x y; Rel y z]      [[Rel x z]]
  | REucl,   [x; y; z],    _        => from 0 [Rel x y; Rel x z]      [[Rel y z]]
  | _, _, _ => None
  end.

(** A frame rule is a rule only of the logics that have its condition. *)
Definition check_in_logic (name : labelled_rule) (L : logic) : bool :=
  match name with
  | RSer => requires L Serial
  | RRefl => requires L Reflexive
  | RSym => requires L Symmetric
  | RTrans => requires L Transitive
  | REucl => requires L Euclidean
  | _ => true
  end.

(** A fresh label is not in the sequent, and not among the step's earlier labels. *)
Fixpoint check_fresh (s : sequent) (count : nat) (last_first : list label) : bool :=
  match count, last_first with
  | S count, x :: earlier => negb (has_label s x) && negb (existsb (N.eqb x) earlier) && check_fresh s count earlier
  | _, _ => true
  end.
