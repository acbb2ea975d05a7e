(** * A calculus of clauses, with trees in place of the kernel's numbered terms

    Each rule is a special case of a rule of lemma proofs. The calculus is the tense logic of R, classical at each
    world, with two rules that look up along ≤. *)
Require Import List.
From Birel Require Import Logic Frames Certificate LemmaTerms LemmaRules.
Import ListNotations.

(** A formula's main connective, over references to its operands. *)
Definition node_over {X : Set} (refer : formula -> X) (F : formula) : node X :=
  match F with
  | Atom p => NAtom p
  | Bot => NBot
  | And A B => NAnd (refer A) (refer B)
  | Or A B => NOr (refer A) (refer B)
  | Imp A B => NImp (refer A) (refer B)
  | Box A => NBox (refer A)
  | Dia A => NDia (refer A)
  end.

(** What a term says of a world. [Always] and [Both] are the kernel's all() and all(c, c'). *)
Inductive claim : Set :=
| Forced (F : formula)
| Sees (d : direction) (sign : bool) (c : claim)
| Always
| Both (c c' : claim).

(** A literal: a claim, or its classical denial. *)
Definition signed : Set := bool * claim.
Notation Yes c := (@pair bool claim true c).
Notation No c := (@pair bool claim false c).

Definition deny (l : signed) : signed := (negb (fst l), snd l).

(** The kernel's next(l) and prev(l). *)
Definition sees (d : direction) (l : signed) : claim := Sees d (fst l) (snd l).

(** The kernel's persistent terms, which stay true along ≤. *)
Fixpoint lasting (c : claim) : Prop :=
  match c with
  | Forced _ | Always => True
  | Sees _ sign c => sign = true /\ lasting c
  | Both c c' => lasting c /\ lasting c'
  end.

Section Calculus.
Variable L : logic.

(** Clauses that the kernel's rule [start] gives. *)
Inductive starting : list signed -> Prop :=
| bot_out : starting [No (Forced Bot)]
| and_left A B : starting [No (Forced (And A B)); Yes (Forced A)]
| and_right A B : starting [No (Forced (And A B)); Yes (Forced B)]
| and_in A B : starting [Yes (Forced (And A B)); No (Forced A); No (Forced B)]
| or_left A B : starting [Yes (Forced (Or A B)); No (Forced A)]
| or_right A B : starting [Yes (Forced (Or A B)); No (Forced B)]
| or_out A B : starting [No (Forced (Or A B)); Yes (Forced A); Yes (Forced B)]
| imp_out A B : starting [No (Forced (Imp A B)); No (Forced A); Yes (Forced B)]
| box_out A : starting [No (Forced (Box A)); No (sees ToNext (No (Forced A)))]
| always_in : starting [Yes Always]
| both_left c c' : starting [No (Both c c'); Yes c]
| both_right c c' : starting [No (Both c c'); Yes c']
| both_in c c' : starting [Yes (Both c c'); No c; No c']
| axiom_d : requires L Serial = true -> starting [Yes (sees ToNext (Yes Always))]
| axiom_t l : requires L Reflexive = true -> starting [Yes (sees ToNext l); deny l].

(** Clauses that the kernel's rule [next] or [prev] gives from l ∨ ¬l, where l is what their first claim sees. *)
Inductive crossing : direction -> signed -> list signed -> Prop :=
| dia_out A : crossing ToNext (Yes (Forced A)) [No (Forced (Dia A)); Yes (sees ToNext (Yes (Forced A)))]
| dia_in A : crossing ToNext (Yes (Forced A)) [No (sees ToNext (Yes (Forced A))); Yes (Forced (Dia A))]
| axiom_converse d l : crossing d (No (sees (opposite d) l)) [No (sees d (No (sees (opposite d) l))); deny l]
| axiom_b l : requires L Symmetric = true -> crossing ToNext l [No (sees ToNext l); Yes (sees ToPrev l)]
| axiom_4 l : requires L Transitive = true ->
    crossing ToNext (Yes (sees ToNext l)) [No (sees ToNext (Yes (sees ToNext l))); Yes (sees ToNext l)]
| axiom_5 l : requires L Euclidean = true ->
    crossing ToNext (No (sees ToNext l)) [No (sees ToNext (No (sees ToNext l))); No (sees ToNext l)].

Inductive derivable : list signed -> Prop :=
| by_starting C : starting C -> derivable C
| by_crossing d l C : crossing d l C -> derivable C
| by_excluded_middle l : derivable [l; deny l]
| by_resolution l C D E : derivable C -> derivable D -> incl C (l :: E) -> incl D (deny l :: E) -> derivable E
| by_imp k A B : lasting k ->
    derivable [No k; No (Forced A); Yes (Forced B)] -> derivable [Yes (Forced (Imp A B)); No k]
| by_box k A : lasting k ->
    derivable [No k; No (sees ToNext (No (Forced A)))] -> derivable [Yes (Forced (Box A)); No k]
| by_seeing d l C : derivable (deny l :: C) -> derivable (No (sees d l) :: map (fun m => Yes (sees d m)) C).

Lemma weakening C D : derivable C -> incl C D -> derivable D.
Proof. intros derived within. apply (by_resolution (Yes Always) C C); auto using incl_tl. Qed.

End Calculus.
