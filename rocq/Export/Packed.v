(** * Numbers, packed into strings

    Rocq is slow to read a list of numerals, and its time goes with the size of the term. So src/render/rocq/packed.ts
    writes most numbers of a certificate as one character. Nothing here is trusted: a checker judges what comes out. *)
Require Import String List NArith FMapPositive.
Import ListNotations.
Local Open Scope N_scope.

(** Sixteen bytes in one node take an eighth of the time that they would take in a [string]. *)
Inductive packed : Set :=
| Sixteen (a b c d e f g h i j k l m n o p : Byte.byte) (rest : packed)
| Fewer (bytes : list Byte.byte).

Fixpoint pack (bytes : list Byte.byte) : packed :=
  match bytes with
  | a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: rest =>
      Sixteen a b c d e f g h i j k l m n o p (pack rest)
  | _ => Fewer bytes
  end.

Fixpoint bytes_in (text : packed) : list Byte.byte :=
  match text with
  | Sixteen a b c d e f g h i j k l m n o p rest => [a; b; c; d; e; f; g; h; i; j; k; l; m; n; o; p] ++ bytes_in rest
  | Fewer bytes => bytes
  end.

Declare Scope packed_scope.
Delimit Scope packed_scope with packed.
String Notation packed pack bytes_in : packed_scope.

(** ** From codes to numbers

    Proofs repeat themselves, so each number has a list of those that followed it, the latest first.
    A code below [remembered] is a place in the last number's list. Any other is a number, with [remembered] added. *)

Definition remembered : N := 24.
Definition older_ones : nat := N.to_nat (remembered - 1).

Record history : Type := History { followers : PositiveMap.t (list N); latest_first : list N }.

Definition decode (past : history) (code : N) : history :=
  let last := N.succ_pos (hd 0 (latest_first past)) in
  let known := match PositiveMap.find last (followers past) with Some known => known | None => [] end in
  let (number, others) :=
    if code <? remembered
    then let place := N.to_nat code in (nth place known 0, firstn place known ++ skipn (S place) known)
    else (code - remembered, firstn older_ones known) in
  History (PositiveMap.add last (number :: others) (followers past)) (number :: latest_first past).

(** ** From bytes to codes

    Codes are in base 32. A last digit has 48 added, and any other 80. Lower bytes are white space. *)

(** [high] is the value of the digits so far. *)
Definition read_byte '((high, past) : N * history) (b : Byte.byte) : N * history :=
  let n := Byte.to_N b in
  if n <? 48 then (high, past)
  else if n <? 80 then (0, decode past (32 * high + (n - 48)))
  else (32 * high + (n - 80), past).

Definition numbers_in (texts : list packed) : list N :=
  let read_text state text := fold_left read_byte (bytes_in text) state in
  rev' (latest_first (snd (fold_left read_text texts (0, History (PositiveMap.empty _) [])))).
