(** * The rules of lemma proofs

    Beside the class LemmaRules of src/kernel/lemma-proof.ts. [&&&] and [|||] skip their right side where they can. *)
Require Import Bool List ZArith.
From Birel Require Import Logic Frames Certificate Store LemmaTerms.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope lazy_bool_scope.

(** ** Unit propagation *)

(** The one literal of the premise that is not false: [absent] if there is none, and [None] if there are more. *)
Fixpoint literal_left (falsified : literal_set) (found : literal) (premise : clause) : option literal :=
  match premise with
  | [] => Some found
  | l :: rest =>
      if has_literal falsified l ||| (l =? found) then literal_left falsified found rest
      else if found =? absent then literal_left falsified l rest else None
  end.

Fixpoint reaches_conflict (falsified : literal_set) (premises : list clause) : bool :=
  match premises with
  | [] => false
  | premise :: rest =>
      match literal_left falsified absent premise with
      | None => false
      | Some l => (l =? absent) ||| reaches_conflict (with_literal falsified (- l)) rest
      end
  end.

(** With the clause false, each premise in turn has one literal left, until one has none. *)
Fixpoint propagates (falsified : literal_set) (c : clause) (premises : list clause) : bool :=
  match c with
  | [] => reaches_conflict falsified premises
  | l :: rest => has_literal falsified (- l) ||| propagates (with_literal falsified l) rest premises
  end.

(** ** The other rules *)

Definition side_is (side literals : clause) : bool :=
  Nat.eqb (length literals) (length side) &&& forallb (fun l => existsb (Z.eqb l) side) literals.

Definition opposite (d : direction) : direction := match d with ToNext => ToPrev | ToPrev => ToNext end.

Definition either {X} (first second : option X) : option X := if first then first else second.

Section Rules.
  Variables (L : logic) (classical : bool) (T : terms).

  Definition is_next_of (l m : literal) : bool :=
    match target T ToNext l with Some found => found =? m | None => false end.

  Definition is_empty_all (l : literal) : bool :=
    match parts_of T l with Some ([], _) => true | _ => false end.

  (** The kernel compares the sizes of the two sets where this tests the second inclusion. *)
  Definition defines_all (principal : literal) (side parts : clause) (part_set : literal_set) : bool :=
    if principal <? 0 then match side with [l] => has_literal part_set l | _ => false end
    else let side_set := set_of_literals side in
         forallb (fun l => has_literal side_set (- l)) parts &&& forallb (fun l => has_literal part_set (- l)) side.

  Definition defines_formula (principal : literal) (side : clause) (f : id) : bool :=
    let is_ := side_is side in
    match node_at (term_store T) f with
    | NBot => (principal <? 0) &&& is_ []
    | NAnd a b =>
        let a := variable_of T a in let b := variable_of T b in
        if principal <? 0 then is_ [a] ||| is_ [b] else is_ [- a; - b] ||| (a =? b) &&& is_ [- a]
    | NOr a b =>
        let a := variable_of T a in let b := variable_of T b in
        if principal <? 0 then is_ [a; b] ||| (a =? b) &&& is_ [a] else is_ [- a] ||| is_ [- b]
    | NImp a b =>
        let a := variable_of T a in let b := variable_of T b in
        if principal <? 0 then is_ [- a; b] else is_ [- b] ||| classical &&& is_ [a]
    | NBox a =>
        match side with
        | [l] => ((principal <? 0) ||| classical) &&& is_next_of (Z.sgn principal * l) (- variable_of T a)
        | _ => false
        end
    | NAtom _ | NDia _ => false
    end.

  (** The starting clauses, which follow from what the principal literal's term means. *)
  Definition defines (principal : literal) (side : clause) : bool :=
    match target T ToNext principal, side with
    | Some successor, [] => requires L Serial &&& is_empty_all successor
    | successor, _ =>
        match either successor (target T ToPrev principal) with
        | Some m => requires L Reflexive &&& side_is side [- m]
        | None =>
            match sense_of T (Z.abs principal) with
            | Some (IsAll parts part_set) => defines_all principal side parts part_set
            | Some (IsFormula f) => defines_formula principal side f
            | _ => false
            end
        end
    end.

  (** The literals of the premise that the rule takes away, if the principal formula is of the rule's kind. *)
  Definition discharged (rule : lemma_rule) (f : id) : option (literal -> bool) :=
    match rule, node_at (term_store T) f with
    | ByImp, NImp a b =>
        let a := variable_of T a in let b := variable_of T b in Some (fun l => (l =? - a) ||| (l =? b))
    | ByBox, NBox a => let a := variable_of T a in Some (fun l => is_next_of (- l) (- a))
    | _, _ => None
    end.

  (** From K ∧ A → B conclude K → (A ⊃ B), and from K → ¬next(¬A) conclude K → □A, for persistent K.
      Where the conclusion fails, the premise would fail at some world above. *)
  Definition holds_above (rule : lemma_rule) (principal : literal) (side premise : clause) : bool :=
    match match formula_of T principal with Some f => discharged rule f | None => None end with
    | None => false
    | Some is_discharged =>
        forallb (fun l => is_persistent T (- l)) side &&&
        let kept := set_of_literals side in forallb (fun l => has_literal kept l ||| is_discharged l) premise
    end.

  Section Across.
    Variable forth : direction.

    (** If R is symmetric, next and prev say the same. *)
    Definition target_across (d : direction) (l : literal) : option literal :=
      if requires L Symmetric then either (target T forth l) (target T (opposite forth) l) else target T d l.

    (** If R is Euclidean, a world's next(m) holds at each of its successors too. *)
    Definition add_shared (false_there : literal_set) (l : literal) : literal_set :=
      if requires L Euclidean &&& (if target T ToNext (if forth then - l else l) then true else false)
      then with_literal false_there l else false_there.

    (** No successor has m and, if R is transitive, none has next(m). *)
    Definition add_barred (false_there : literal_set) (l : literal) : literal_set :=
      match target_across forth l with
      | None => false_there
      | Some barred =>
          let false_there := with_literal false_there barred in
          if requires L Transitive then with_literal false_there l else false_there
      end.

    (** A successor has prev(m) if m holds here or, if R is transitive, prev(m) does. *)
    Definition is_seen_from_there (false_here : literal_set) (l : literal) : bool :=
      match target_across (opposite forth) (- l) with
      | None => false
      | Some seen => has_literal false_here (- seen) ||| requires L Transitive &&& has_literal false_here l
      end.

    (** Where the clause fails, next(l) holds; at a successor with l, every literal of the premise would be false. *)
    Definition holds_across (principal : literal) (side premise : clause) : bool :=
      match target_across forth (- principal) with
      | None => false
      | Some witnessed =>
          let false_here := set_of_literals (principal :: side) in
          let false_there :=
            fold_left (fun s l => add_barred (add_shared s l) l) (principal :: side) (set_of_literals [- witnessed]) in
          forallb (fun l => has_literal false_there l ||| is_seen_from_there false_here l) premise
      end.
  End Across.

  Definition allow (rule : lemma_rule) (c : clause) (premises : list clause) : bool :=
    match rule, c, premises with
    | ByUnits, _, _ => propagates no_literals c premises
    | ByStart, principal :: side, [] => defines principal side
    | (ByImp | ByBox), principal :: side, [premise] => holds_above rule principal side premise
    | ByNext, principal :: side, [premise] => holds_across ToNext principal side premise
    | ByPrev, principal :: side, [premise] => holds_across ToPrev principal side premise
    | _, _, _ => false
    end.
End Rules.
