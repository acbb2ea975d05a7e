(** * Certificates from lists of numbers

    Beside src/render/rocq/terms.ts, which writes them. Nothing here is trusted: a checker judges what comes out. *)
Require Import String List ZArith.
From Birel Require Import Logic Certificate ProofGoal.
From Birel Require Export Packed.
Export ListNotations.
Open Scope list_scope.
Local Open Scope N_scope.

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

Definition unpack {X} (read : array string -> reader X) (atoms : list string) (texts : list packed) : X :=
  fst (read (fold_left push atoms empty_array) (numbers_in texts)).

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
