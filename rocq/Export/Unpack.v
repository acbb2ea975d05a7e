(** * Certificates from rows of digits

    Rocq is slow to read lists of numerals, so src/render/rocq/terms.ts packs a certificate into long hexadecimal ones.
    Nothing here is trusted, or proved: a checker judges whatever comes out. *)
Require Import String List ZArith.
From Birel Require Import Logic Certificate ProofGoal.
Export ListNotations.
Open Scope list_scope.
Local Open Scope N_scope.

(** ** Numbers *)

(** A numeral that stays the list of its digits. *)
Inductive digits : Set := Digits (numeral : Number.uint).
Definition to_digits (numeral : Number.uint) : digits := Digits numeral.
Definition of_digits (d : digits) : Number.uint := let (numeral) := d in numeral.
Declare Scope digits_scope.
Delimit Scope digits_scope with digits.
Number Notation digits to_digits of_digits : digits_scope.

(** Numbers are in base 8, and 8 is added to each digit but the last. [high] is the value of the digits so far. *)
Fixpoint push_numbers (d : Hexadecimal.uint) (high : N) (found : list N) : list N :=
  let last digit rest := push_numbers rest 0 (8 * high + digit :: found) in
  let more digit rest := push_numbers rest (8 * high + digit) found in
  match d with
  | Hexadecimal.Nil => found
  | Hexadecimal.D0 d => last 0 d | Hexadecimal.D1 d => last 1 d | Hexadecimal.D2 d => last 2 d
  | Hexadecimal.D3 d => last 3 d | Hexadecimal.D4 d => last 4 d | Hexadecimal.D5 d => last 5 d
  | Hexadecimal.D6 d => last 6 d | Hexadecimal.D7 d => last 7 d
  | Hexadecimal.D8 d => more 0 d | Hexadecimal.D9 d => more 1 d | Hexadecimal.Da d => more 2 d
  | Hexadecimal.Db d => more 3 d | Hexadecimal.Dc d => more 4 d | Hexadecimal.Dd d => more 5 d
  | Hexadecimal.De d => more 6 d | Hexadecimal.Df d => more 7 d
  end.

Definition numbers_in (packed : list digits) : list N :=
  rev' (fold_left (fun found d => match of_digits d with
                                  | Number.UIntHexadecimal d => push_numbers d 0 found
                                  | Number.UIntDecimal _ => found
                                  end) packed []).

(** ** Readers *)

(** A reader takes some numbers, and gives a value and the numbers that are left. *)
Definition reader (X : Type) : Type := list N -> X * list N.

Definition give {X} (x : X) : reader X := fun input => (x, input).

Definition bind {X Y} (first : reader X) (rest : X -> reader Y) : reader Y :=
  fun input => let (x, input) := first input in rest x input.

Local Notation "x <- first ;; rest" := (bind first (fun x => rest))
  (at level 61, first at next level, right associativity, only parsing).

Definition read_number : reader N := fun input => (hd 0 input, tl input).

(** The lowest bit is the sign. *)
Definition read_literal : reader literal :=
  n <- read_number ;; give (if N.odd n then Z.opp (Z.of_N (N.div2 n)) else Z.of_N (N.div2 n)).

(** The length comes first. *)
Definition read_list {X} (item : reader X) : reader (list X) :=
  count <- read_number ;; fun input =>
  let (items, input) := N.iter count (fun '(items, input) => let (x, input) := item input in (x :: items, input))
                               ([], input) in
  (rev' items, input).

(** Its place among the choices. *)
Definition read_choice {X} (first : X) (others : list X) : reader X :=
  n <- read_number ;; give (nth (N.to_nat n) (first :: others) first).

Definition read_name (atoms : array string) : reader string :=
  n <- read_number ;; give (match get atoms n with Some p => p | None => EmptyString end).

Definition unpack {X} (read : array string -> reader X) (atoms : list string) (packed : list digits) : X :=
  fst (read (fold_left push atoms empty_array) (numbers_in packed)).

(** ** Countermodels *)

(** Consecutive worlds, as the first and their number. *)
Definition read_range : reader (list N) :=
  first <- read_number ;; count <- read_number ;;
  give (snd (N.iter count (fun '(w, later) => (N.pred w, N.pred w :: later)) (first + count, []))).

Definition read_worlds : reader (list N) := ranges <- read_list read_range ;; give (concat ranges).

Definition read_pairs : reader (list (N * N)) :=
  rows <- read_list (x <- read_number ;; ys <- read_worlds ;; give (map (pair x) ys)) ;; give (concat rows).

Definition read_countermodel (atoms : array string) : reader countermodel :=
  count <- read_number ;; start <- read_number ;; order <- read_pairs ;; relation <- read_pairs ;;
  truths <- read_list (p <- read_name atoms ;; ws <- read_worlds ;; give (p, ws)) ;;
  give (Countermodel count start order relation truths).

(** ** Proofs *)

Definition read_row (atoms : array string) : reader (node N) :=
  let unary (make : N -> node N) := a <- read_number ;; give (make a) in
  let binary make := a <- read_number ;; unary (make a) in
  read <- read_choice (give NBot)
    [p <- read_name atoms ;; give (NAtom p); binary NAnd; binary NOr; binary NImp; unary NBox; unary NDia] ;;
  read.

Definition read_goal (atoms : array string) : reader proof_goal :=
  rows <- read_list (read_row atoms) ;; goal <- read_number ;; give (ProofGoal rows goal).

Definition read_term : reader term :=
  read <- read_choice (row <- read_number ;; give (Formula row))
    [l <- read_literal ;; give (Next l); l <- read_literal ;; give (Prev l);
     parts <- read_list read_literal ;; give (All parts)] ;;
  read.

Definition read_lemma_step : reader lemma_step :=
  rule <- read_choice ByStart [ByUnits; ByImp; ByBox; ByNext; ByPrev] ;;
  literals <- read_list read_literal ;; premises <- read_list read_number ;;
  give (LemmaStep rule literals premises).

Definition read_lemma_proof (L : logic) (classical : bool) (atoms : array string) : reader lemma_proof :=
  goal <- read_goal atoms ;; terms <- read_list read_term ;; steps <- read_list read_lemma_step ;;
  give (LemmaProof goal L classical terms steps).

Definition read_labelled_step : reader labelled_step :=
  rule <- read_choice Id [FalseIn; AndIn; AndOut; OrIn; OrOut; ImpIn; ImpOut; BoxIn; BoxOut; DiaIn; DiaOut;
                          Mon; LeRefl; LeTrans; F1; F2; RSer; RRefl; RSym; RTrans; REucl] ;;
  named <- read_list read_number ;; rows <- read_list read_number ;;
  give (LabelledStep rule named (hd_error rows)).

Definition read_labelled_proof (L : logic) (atoms : array string) : reader labelled_proof :=
  goal <- read_goal atoms ;; steps <- read_list read_labelled_step ;; give (LabelledProof goal L steps).
