(** * The model checker *)
Require Import Bool String List NArith.
From Birel Require Import Logic Frames Certificate Store WorldSet Relation.
Local Open Scope N_scope.
Local Open Scope lazy_bool_scope.

Fixpoint each {X} (test : X -> bool) (items : list X) : bool :=
  match items with nil => true | item :: rest => test item &&& each test rest end.

Fixpoint each_from (first : N) (count : positive) (test : N -> bool) : bool :=
  match count with
  | xH => test first
  | xO half => each_from first half test &&& each_from (first + Npos half) half test
  | xI half => test first &&& each_from (first + 1) half test &&& each_from (first + 1 + Npos half) half test
  end.

Definition each_below (n : N) (test : N -> bool) : bool :=
  match n with 0 => true | Npos count => each_from 0 count test end.

Definition check_worlds (m : countermodel) : bool :=
  let is_world w := w <? worlds m in
  let is_edge pair := is_world (fst pair) &&& is_world (snd pair) in
  is_world (root m) &&& each is_edge (le_pairs m) &&& each is_edge (r_pairs m) &&&
  each (fun entry => each is_world (snd entry)) (valuation m).

Definition check_serial n r := each_below n (fun x => negb (is_empty (successors r x))).
Definition check_reflexive n r := each_below n (fun x => contains (successors r x) x).
Definition check_symmetric n r back := each_below n (fun x => subset (successors r x) (successors back x)).
Definition check_transitive n r := each_below n (fun x => subset (image r (successors r x)) (successors r x)).
Definition check_euclidean n r back := each_below n (fun y => subset (image r (successors back y)) (successors r y)).
Definition check_confluence n ge r :=
  each_below n (fun z => subset (image r (successors ge z)) (image ge (successors r z))).

Definition check_condition n r back (c : condition) : bool :=
  match c with
  | Serial => check_serial n r
  | Reflexive => check_reflexive n r
  | Symmetric => check_symmetric n r back
  | Transitive => check_transitive n r
  | Euclidean => check_euclidean n r back
  end.

Definition atom_sets (m : countermodel) : string -> world_set :=
  let pairs := flat_map (fun entry => map (pair (Npos (name_key (fst entry)))) (snd entry)) (valuation m) in
  let row := rows_of fst snd pairs in fun p => row (Npos (name_key p)).

Section TruthSets.
  Variables (everywhere : world_set) (ge back : relation) (atom_set : string -> world_set).
  Definition never (s : world_set) := difference everywhere (image ge s).
  Definition implication a b := never (difference a b).
  Fixpoint truth_set (t : tree) : world_set :=
    match t with
    | TAtom p => atom_set p
    | TBot => Nowhere
    | TTop => implication Nowhere Nowhere
    | TNot a => implication (truth_set a) Nowhere
    | TAnd a b => intersection (truth_set a) (truth_set b)
    | TOr a b => union (truth_set a) (truth_set b)
    | TImp a b => implication (truth_set a) (truth_set b)
    | TIff a b => let a := truth_set a in let b := truth_set b in intersection (implication a b) (implication b a)
    | TBox a => never (image back (difference everywhere (truth_set a)))
    | TDia a => image back (truth_set a)
    end.
  Definition check_monotone p := subset (atom_set p) (never (difference everywhere (atom_set p))).
End TruthSets.

Definition check_countermodel (L : logic) (t : tree) (m : countermodel) : bool :=
  check_worlds m &&&
  let n := worlds m in
  let ge := reversed (le_pairs m) in
  let r := as_given (r_pairs m) in
  let back := reversed (r_pairs m) in
  check_reflexive n ge &&& check_transitive n ge &&&
  each (check_condition n r back) (conditions_of L) &&&
  check_confluence n ge r &&& check_confluence n ge back &&&
  let everywhere := worlds_below n in
  let atom_set := atom_sets m in
  each (fun entry => check_monotone everywhere ge atom_set (fst entry)) (valuation m) &&&
  negb (contains (truth_set everywhere ge back atom_set t) (root m)).
