(** * What the checkers are given

    The fields are those of docs/certificates.md. Rows, worlds, steps and labels are counted from 0. *)
Require Import String ZArith.
From Birel Require Import Logic.

(** A formula as it was written. Nested equivalences double at each level once they are unfolded, so a tree keeps them. *)
Inductive tree : Set :=
| TAtom (name : string) | TBot | TTop
| TNot (a : tree) | TBox (a : tree) | TDia (a : tree)
| TAnd (a b : tree) | TOr (a b : tree) | TImp (a b : tree) | TIff (a b : tree).

Fixpoint meaning (t : tree) : formula :=
  match t with
  | TAtom p => Atom p
  | TBot => Bot
  | TTop => Top
  | TNot a => Not (meaning a)
  | TBox a => Box (meaning a)
  | TDia a => Dia (meaning a)
  | TAnd a b => And (meaning a) (meaning b)
  | TOr a b => Or (meaning a) (meaning b)
  | TImp a b => Imp (meaning a) (meaning b)
  | TIff a b => Iff (meaning a) (meaning b)
  end.

Fixpoint tree_of (F : formula) : tree :=
  match F with
  | Atom p => TAtom p
  | Bot => TBot
  | And A B => TAnd (tree_of A) (tree_of B)
  | Or A B => TOr (tree_of A) (tree_of B)
  | Imp A B => TImp (tree_of A) (tree_of B)
  | Box A => TBox (tree_of A)
  | Dia A => TDia (tree_of A)
  end.

Lemma meaning_tree_of F : meaning (tree_of F) = F.
Proof. induction F; simpl; congruence. Qed.

(** ** Countermodels *)

Record countermodel : Set := Countermodel {
  worlds : N;
  root : N;
  le_pairs : list (N * N);
  r_pairs : list (N * N);
  valuation : list (string * list N)
}.

(** ** Proofs *)

(** A connective over references to its operands: rows in a proof's table, and ids in a store. *)
Inductive node (reference : Set) : Set :=
| NBot | NAtom (name : string)
| NAnd (a b : reference) | NOr (a b : reference) | NImp (a b : reference)
| NBox (a : reference) | NDia (a : reference).
Arguments NBot {_}. Arguments NAtom {_}. Arguments NAnd {_}. Arguments NOr {_}.
Arguments NImp {_}. Arguments NBox {_}. Arguments NDia {_}.

Record proof_goal : Set := ProofGoal { formula_rows : list (node N); goal_row : N }.

(** Variable v is the term in row v - 1, and the literal -v denies it. *)
Definition literal : Set := Z.
Definition clause : Set := list literal.

Inductive term : Set := Formula (row : N) | Next (l : literal) | Prev (l : literal) | All (parts : list literal).

Inductive lemma_rule : Set := ByStart | ByUnits | ByImp | ByBox | ByNext | ByPrev.

Record lemma_step : Set := LemmaStep { step_rule : lemma_rule; step_clause : clause; step_premises : list N }.

Record lemma_proof : Set := LemmaProof {
  lemma_goal : proof_goal;
  lemma_logic : logic;
  is_classical : bool;
  lemma_terms : list term;
  lemma_steps : list lemma_step
}.

Inductive labelled_rule : Set :=
| Id | FalseIn | AndIn | AndOut | OrIn | OrOut | ImpIn | ImpOut | BoxIn | BoxOut | DiaIn | DiaOut
| Mon | LeRefl | LeTrans | F1 | F2 | RSer | RRefl | RSym | RTrans | REucl.

Record labelled_step : Set := LabelledStep { rule_name : labelled_rule; labels : list N; principal_row : option N }.

Record labelled_proof : Set := LabelledProof {
  labelled_goal : proof_goal;
  labelled_logic : logic;
  labelled_steps : list labelled_step
}.

Inductive certificate : Set :=
| ByCountermodel (m : countermodel)
| ByLemmas (p : lemma_proof)
| ByLabels (p : labelled_proof).
