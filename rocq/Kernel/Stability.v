(** * When a classical proof is enough

    Beside src/kernel/stability.ts. Write A' for the negative translation of A. A classical proof of A shows that A' is
    valid, so A is valid provided that A' implies A. This finds such formulas by their shape. StabilitySound.v has the
    argument for each case. *)
Require Import Bool PArith FMapPositive.
From Birel Require Import Certificate Store.

Record shape : Set := Shape {
  gives : bool;   (** A implies A'. *)
  follows : bool; (** A' implies A. *)
  almost : bool   (** A' implies ¬¬A. *)
}.

Definition shape_at (shapes : PositiveMap.t shape) (i : id) : shape :=
  match PositiveMap.find i shapes with Some known => known | None => Shape false false false end.

Definition classify (operand : id -> shape) (n : node id) : shape :=
  match n with
  | NBot => Shape true true true
  | NAtom _ => Shape true false true
  | NAnd a b =>
      let (a, b) := (operand a, operand b) in
      Shape (gives a && gives b) (follows a && follows b) (almost a && almost b)
  | NOr a b =>
      let (a, b) := (operand a, operand b) in
      Shape (gives a && gives b) false (almost a && almost b)
  | NImp a b =>
      let (a, b) := (operand a, operand b) in
      Shape (almost a && gives b) (gives a && follows b) (gives a && almost b)
  | NBox a => let a := operand a in Shape (gives a) (follows a) (follows a)
  | NDia a => let a := operand a in Shape (gives a) false (almost a)
  end.

Definition classify_next (s : store) (state : id * PositiveMap.t shape) : id * PositiveMap.t shape :=
  let (i, shapes) := state in (Pos.succ i, PositiveMap.add i (classify (shape_at shapes) (node_at s i)) shapes).

Definition follows_from_its_translation (s : store) (goal : id) : bool :=
  follows (shape_at (snd (Pos.iter (classify_next s) (false_id, PositiveMap.empty shape) goal)) goal).
