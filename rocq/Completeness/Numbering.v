(** * Numbering claims

    Any finite set of claims lies in a list in which each claim comes once, and after its parts. *)
Require Import List NArith Lia.
From Birel Require Import Logic LemmaTerms Calculus.
Import ListNotations.

Definition claim_parts (c : claim) : list claim :=
  match c with
  | Forced (And A B | Or A B | Imp A B) => [Forced A; Forced B]
  | Forced (Box A | Dia A) => [Forced A]
  | Forced _ | Always => []
  | Sees _ _ c => [c]
  | Both c c' => [c; c']
  end.

Lemma claim_parts_ind (P : claim -> Prop) : (forall c, Forall P (claim_parts c) -> P c) -> forall c, P c.
Proof. intros step c. induction c as [F| | |]; [induction F|..]; apply step; simpl; auto. Qed.

Definition claim_eq_dec (c c' : claim) : {c = c'} + {c <> c'}.
Proof. repeat decide equality. Defined.

(** [numbered row cs n]: the claims [cs] fill the rows below n. The last row is at the head of the list. *)
Inductive numbered (row : claim -> N) : list claim -> N -> Prop :=
| no_rows : numbered row [] 0
| one_more_row c cs : numbered row cs (row c) -> incl (claim_parts c) cs -> numbered row (c :: cs) (N.succ (row c)).

Lemma numbered_below row cs n c : numbered row cs n -> In c cs -> (row c < n)%N.
Proof. induction 1 as [|last cs _ IH _]; [intros []|intros [<-|?%IH]; lia]. Qed.

Lemma numbered_closed row cs n c : numbered row cs n -> In c cs -> incl (claim_parts c) cs.
Proof. induction 1; [intros []|intros [<-|?]; auto using incl_tl]. Qed.

Lemma numbered_ext row row' cs n : numbered row cs n -> (forall c, In c cs -> row c = row' c) -> numbered row' cs n.
Proof.
  induction 1 as [|c cs _ IH closed]; intros same; [constructor|].
  rewrite (same c (in_eq c cs)) in *. constructor; auto using in_cons.
Qed.

(** Any numbering can be continued until it has the wanted claims. *)
Definition can_number (wanted : list claim) : Prop :=
  forall row cs n, numbered row cs n -> exists row' cs' n', numbered row' cs' n' /\ incl cs cs' /\ incl wanted cs'.

Lemma can_number_each wanted : Forall (fun c => can_number [c]) wanted -> can_number wanted.
Proof.
  induction 1 as [|c wanted first _ rest]; intros row cs n start.
  - exists row, cs, n. auto using incl_refl, incl_nil_l.
  - apply first in start as (row1 & cs1 & n1 & (row2 & cs2 & n2 & ? & ? & ?)%rest & ? & has_c).
    exists row2, cs2, n2. eauto 7 using incl_tran, incl_cons, in_eq.
Qed.

Lemma can_number_one c : can_number [c].
Proof.
  induction c as [c parts%can_number_each] using claim_parts_ind.
  intros ? ? ? (row & cs & n & so_far & kept & has_parts)%parts.
  destruct (in_dec claim_eq_dec c cs) as [old|new].
  - exists row, cs, n. auto using incl_cons, incl_nil_l.
  - set (row' c' := if claim_eq_dec c' c then n else row c').
    exists row', (c :: cs), (N.succ (row' c)). split; [|auto using incl_tl, incl_cons, incl_nil_l, in_eq].
    constructor; [|assumption]. unfold row' at 2. destruct (claim_eq_dec c c); [|contradiction].
    apply (numbered_ext row); [assumption|]. intros c' old. unfold row'. destruct (claim_eq_dec c' c); congruence.
Qed.

Theorem numbering_exists wanted : exists row cs n, numbered row cs n /\ incl wanted cs.
Proof.
  assert (each : can_number wanted) by (apply can_number_each, Forall_forall; auto using can_number_one).
  destruct (each _ _ _ (no_rows (fun _ => 0%N))) as (row & cs & n & ? & _ & ?). eauto.
Qed.
