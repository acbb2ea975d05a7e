(** * The variables of a lemma proof

    Beside src/kernel/lemma-terms.ts. What they mean is in LemmaMeaning.v. *)
Require Import Bool List ZArith FMapPositive.
From Birel Require Import Certificate Store ProofGoal.
Import ListNotations.
Local Open Scope Z_scope.

(** Stands for a literal that the proof has no variable for. It is in no clause. *)
Definition absent : literal := 0.

Definition is_literal (variables : Z) (l : literal) : bool := negb (l =? 0) && (Z.abs l <=? variables).

(** ** Sets of literals *)

Definition literal_set : Type := PositiveMap.t unit.

Definition literal_key (l : literal) : positive :=
  match l with Z0 => xH | Zpos v => xO v | Zneg v => xI v end.

Definition no_literals : literal_set := PositiveMap.empty unit.
Definition with_literal (s : literal_set) (l : literal) : literal_set := PositiveMap.add (literal_key l) tt s.
Definition has_literal (s : literal_set) (l : literal) : bool :=
  if PositiveMap.find (literal_key l) s then true else false.
Definition set_of_literals (ls : list literal) : literal_set := fold_left with_literal ls no_literals.

Lemma has_no_literals l : has_literal no_literals l = false.
Proof. destruct l; reflexivity. Qed.

Lemma has_with_literal s l m : has_literal (with_literal s l) m = true <-> l = m \/ has_literal s m = true.
Proof.
  unfold has_literal, with_literal. destruct (Z.eq_dec l m) as [->|other].
  - rewrite PositiveMap.gss. tauto.
  - rewrite PositiveMap.gso; [tauto|]. destruct l, m; simpl; congruence.
Qed.

Lemma has_set_of_literals ls l : has_literal (set_of_literals ls) l = true <-> In l ls.
Proof.
  unfold set_of_literals. induction ls as [|m ls IH] using rev_ind.
  - simpl. rewrite has_no_literals. easy.
  - rewrite fold_left_app, in_app_iff. simpl. rewrite has_with_literal. tauto.
Qed.

(** ** The table of terms *)

Inductive direction : Set := ToNext | ToPrev.

(** A term as it is kept: with the id of its formula, or with its parts as a set too. *)
Inductive sense : Type :=
| IsFormula (f : id)
| IsNext (l : literal)
| IsPrev (l : literal)
| IsAll (parts : list literal) (part_set : literal_set).

Record terms : Type := Terms {
  term_store : store;
  term_count : N;
  variable_of_formula : PositiveMap.t positive;
  senses : PositiveMap.t sense;
  persistent : PositiveMap.t bool
}.

(** The variable of a formula: the last, if there are several. *)
Definition variable_of (T : terms) (f : id) : literal :=
  match PositiveMap.find f (variable_of_formula T) with Some v => Zpos v | None => absent end.

(** This and the next three describe positive literals, and give [None] for negative ones and other kinds of term. *)
Definition sense_of (T : terms) (l : literal) : option sense :=
  match l with Zpos v => PositiveMap.find v (senses T) | _ => None end.

Definition formula_of (T : terms) (l : literal) : option id :=
  match sense_of T l with Some (IsFormula f) => Some f | _ => None end.

Definition parts_of (T : terms) (l : literal) : option (list literal * literal_set) :=
  match sense_of T l with Some (IsAll parts part_set) => Some (parts, part_set) | _ => None end.

(** The m of next(m), or of prev(m). The variable of ◇A says just what next(A) says. *)
Definition target (T : terms) (d : direction) (l : literal) : option literal :=
  match d, sense_of T l with
  | ToNext, Some (IsNext m) | ToPrev, Some (IsPrev m) => Some m
  | ToNext, Some (IsFormula f) =>
      match node_at (term_store T) f with
      | NDia a => if (variable_of T f =? l) && negb (variable_of T a =? absent) then Some (variable_of T a) else None
      | _ => None
      end
  | _, _ => None
  end.

(** Whether the literal stays true along ≤ in every model. *)
Definition is_persistent (T : terms) (l : literal) : bool :=
  match l with
  | Zpos v => match PositiveMap.find v (persistent T) with Some answer => answer | None => false end
  | _ => false
  end.

Definition literals_in (s : sense) : list literal :=
  match s with IsFormula _ => [] | IsNext l | IsPrev l => [l] | IsAll parts _ => parts end.

Definition read_sense (formulas : proof_formulas) (t : term) : option sense :=
  match t with
  | Formula row => let? f := id_of formulas row in Some (IsFormula f)
  | Next l => Some (IsNext l)
  | Prev l => Some (IsPrev l)
  | All parts => Some (IsAll parts (set_of_literals parts))
  end.

Definition with_sense (T : terms) (s : sense) : terms :=
  let v := N.succ_pos (term_count T) in
  Terms (term_store T) (Npos v)
        (match s with IsFormula f => PositiveMap.add f v (variable_of_formula T) | _ => variable_of_formula T end)
        (PositiveMap.add v s (senses T))
        (PositiveMap.add v (forallb (is_persistent T) (literals_in s)) (persistent T)).

Definition is_literal_of (T : terms) : literal -> bool := is_literal (Z.of_N (term_count T)).

Fixpoint add_terms (formulas : proof_formulas) (T : terms) (rows : list term) : option terms :=
  match rows with
  | [] => Some T
  | t :: rest =>
      let? s := read_sense formulas t in
      if forallb (is_literal_of T) (literals_in s) then add_terms formulas (with_sense T s) rest else None
  end.

Definition no_terms (s : store) : terms :=
  Terms s 0 (PositiveMap.empty _) (PositiveMap.empty _) (PositiveMap.empty _).

Definition read_terms (formulas : proof_formulas) (rows : list term) : option terms :=
  add_terms formulas (no_terms (store_of formulas)) rows.
