(** * The tactic that proves an exported theorem

    Nothing here is trusted: [Qed] checks the proof, and runs the checker. *)
From Birel Require Import Logic Certificate.

(** The tree of a formula as it is written. Its parts are not typed one by one, which would take quadratic time. *)
Ltac tree_for F :=
  let unary make A := (let a := tree_for A in uconstr:(make a)) in
  let binary make A B := (let a := tree_for A in let b := tree_for B in uconstr:(make a b)) in
  lazymatch F with
  | Atom ?p => uconstr:(TAtom p)
  | Bot => uconstr:(TBot)
  | Top => uconstr:(TTop)
  | Not ?A => unary TNot A
  | Box ?A => unary TBox A
  | Dia ?A => unary TDia A
  | And ?A ?B => binary TAnd A B
  | Or ?A ?B => binary TOr A B
  | Imp ?A ?B => binary TImp A B
  | Iff ?A ?B => binary TIff A B
  end.

(** To compare [meaning t] with a formula, unfold [meaning] first. Unfolding [Iff] would double the work at each level. *)
Strategy expand [meaning].

(** [sound] is the soundness theorem of the certificate's checker. *)
Ltac certify sound certificate :=
  lazymatch goal with
  | |- context claim [valid ?L ?F] =>
      let untyped := tree_for F in
      let t := constr:(untyped) in
      let about_tree := context claim [valid L (meaning t)] in
      change_no_check about_tree;
      apply (sound L t certificate);
      vm_cast_no_check (eq_refl true)
  end.
