(** * Hash-consed formulas: two are equal exactly if their ids are

    Beside src/formula/store.ts. *)
Require Import Ascii String List Wf_nat PArith NArith FMapPositive Lia.
From Birel Require Import Logic Certificate.
Import ListNotations.
Local Open Scope positive_scope.

Definition id : Set := positive.

Definition operands {X : Set} (n : node X) : list X :=
  match n with
  | NBot | NAtom _ => []
  | NAnd a b | NOr a b | NImp a b => [a; b]
  | NBox a | NDia a => [a]
  end.

Definition build {X : Set} (operand : X -> formula) (n : node X) : formula :=
  match n with
  | NBot => Bot
  | NAtom p => Atom p
  | NAnd a b => And (operand a) (operand b)
  | NOr a b => Or (operand a) (operand b)
  | NImp a b => Imp (operand a) (operand b)
  | NBox a => Box (operand a)
  | NDia a => Dia (operand a)
  end.

Lemma build_ext {X : Set} (f g : X -> formula) n : (forall a, In a (operands n) -> f a = g a) -> build f n = build g n.
Proof. intros same. destruct n; simpl in *; f_equal; auto. Qed.

(** ** A node as a key of a binary map *)

Fixpoint join (a b : positive) : positive :=
  match a with
  | 1 => b~0
  | a~0 => (join a b)~0~1
  | a~1 => (join a b)~1~1
  end.

Lemma join_injective a : forall b c d, join a b = join c d -> a = c /\ b = d.
Proof.
  induction a as [a IH|a IH|]; intros b [c|c|] d [= same]; auto; destruct (IH _ _ _ same); subst; auto.
Qed.

Fixpoint name_key (name : string) : positive :=
  match name with
  | EmptyString => 1
  | String c rest => (join (N.succ_pos (N_of_ascii c)) (name_key rest))~0
  end.

Lemma succ_pos_injective a b : N.succ_pos a = N.succ_pos b -> a = b.
Proof. intros same. rewrite <- (N.pos_pred_succ a), same. apply N.pos_pred_succ. Qed.

Lemma name_key_injective p : forall q, name_key p = name_key q -> p = q.
Proof.
  induction p as [|c p IH]; intros [|d q]; try easy. intros [= same].
  apply join_injective in same as [heads%succ_pos_injective tails%IH].
  rewrite <- (ascii_N_embedding c), heads, ascii_N_embedding. congruence.
Qed.

Definition key (n : node id) : positive :=
  match n with
  | NBot => 1
  | NAtom p => (name_key p)~0~0~0
  | NAnd a b => (join a b)~0~0~1
  | NOr a b => (join a b)~0~1~0
  | NImp a b => (join a b)~0~1~1
  | NBox a => a~1~0~0
  | NDia a => a~1~0~1
  end.

Lemma key_injective m n : key m = key n -> m = n.
Proof.
  destruct m, n; try easy; intros [= same]; try congruence.
  1: f_equal; apply name_key_injective, same.
  all: apply join_injective in same as [-> ->]; reflexivity.
Qed.

(** ** Stores *)

(** Ids count up from 1. An entry holds its formula too, which shares its parts and is there for the proofs. *)
Record store : Type := Store {
  fresh_id : id;
  entries : PositiveMap.t (node id * formula);
  ids : PositiveMap.t id
}.

Definition node_at (s : store) (i : id) : node id :=
  match PositiveMap.find i (entries s) with Some (n, _) => n | None => NBot end.

Definition formula_at (s : store) (i : id) : formula :=
  match PositiveMap.find i (entries s) with Some (_, F) => F | None => Bot end.

Definition has (s : store) (i : id) : Prop := i < fresh_id s.

Definition false_id : id := 1.

Record well_formed (s : store) : Prop := {
  has_false : has s false_id;
  node_at_false : node_at s false_id = NBot;
  formula_at_node : forall i, formula_at s i = build (formula_at s) (node_at s i);
  operands_earlier : forall i a, In a (operands (node_at s i)) -> a < i /\ has s a;
  ids_exact : forall n i, PositiveMap.find (key n) (ids s) = Some i <-> has s i /\ node_at s i = n
}.

Lemma formula_at_false s : well_formed s -> formula_at s false_id = Bot.
Proof. intros wf. rewrite formula_at_node, node_at_false by assumption. reflexivity. Qed.

Lemma node_at_injective s i j : well_formed s -> has s i -> has s j -> node_at s i = node_at s j -> i = j.
Proof.
  intros wf has_i has_j same.
  assert (finds_i := proj2 (ids_exact s wf _ i) (conj has_i same)).
  assert (finds_j := proj2 (ids_exact s wf _ j) (conj has_j eq_refl)).
  congruence.
Qed.

Lemma formula_at_injective s : well_formed s ->
  forall i j, has s i -> has s j -> formula_at s i = formula_at s j -> i = j.
Proof.
  intros wf i. induction i as [i IH] using (well_founded_ind (well_founded_ltof _ Pos.to_nat)). intros j has_i has_j same.
  assert (parts : forall a b, In a (operands (node_at s i)) -> In b (operands (node_at s j)) ->
                              formula_at s a = formula_at s b -> a = b).
  { intros a b [?%Pos2Nat.inj_lt ?]%(operands_earlier s wf) [? ?]%(operands_earlier s wf). auto. }
  apply (node_at_injective s); trivial.
  rewrite (formula_at_node s wf i), (formula_at_node s wf j) in same.
  destruct (node_at s i), (node_at s j); inversion same; simpl in parts; f_equal; auto.
Qed.

Definition empty_store : store :=
  Store 2 (PositiveMap.empty _) (PositiveMap.add (key NBot) false_id (PositiveMap.empty _)).

Lemma empty_store_well_formed : well_formed empty_store.
Proof.
  assert (nodes : forall i, node_at empty_store i = NBot) by (intros []; reflexivity).
  split; try reflexivity.
  - intros []; reflexivity.
  - intros i a. rewrite nodes. contradiction.
  - intros n i. rewrite nodes. unfold has, false_id. split.
    + destruct n; intros [= <-]. split; reflexivity.
    + intros [below <-]. simpl in *. f_equal. unfold false_id. lia.
Qed.

(** ** Adding to a store *)

(** [i] is the id of [F]. *)
Definition names (s : store) (i : id) (F : formula) : Prop := has s i /\ formula_at s i = F.

Definition extends (s s' : store) : Prop := well_formed s' /\ forall i F, names s i F -> names s' i F.

Lemma extends_refl s : well_formed s -> extends s s.
Proof. split; auto. Qed.

Lemma extends_trans s t u : extends s t -> extends t u -> extends s u.
Proof. intros [_ st] [wf tu]. split; auto. Qed.

Lemma names_false s : well_formed s -> names s false_id Bot.
Proof. split; auto using has_false, formula_at_false. Qed.

Lemma names_unique s i j F : well_formed s -> names s i F -> names s j F -> i = j.
Proof. intros wf [? ?] [? ?]. apply (formula_at_injective s); congruence || assumption. Qed.

Definition append (s : store) (n : node id) : store :=
  Store (Pos.succ (fresh_id s))
        (PositiveMap.add (fresh_id s) (n, build (formula_at s) n) (entries s))
        (PositiveMap.add (key n) (fresh_id s) (ids s)).

Definition intern (s : store) (n : node id) : store * id :=
  match PositiveMap.find (key n) (ids s) with
  | Some i => (s, i)
  | None => (append s n, fresh_id s)
  end.

Lemma append_new s n :
  node_at (append s n) (fresh_id s) = n /\ formula_at (append s n) (fresh_id s) = build (formula_at s) n.
Proof. unfold node_at, formula_at at 1. simpl. rewrite PositiveMap.gss. auto. Qed.

Lemma append_old s n i : i <> fresh_id s ->
  node_at (append s n) i = node_at s i /\ formula_at (append s n) i = formula_at s i.
Proof. intros old. unfold node_at, formula_at. simpl. rewrite PositiveMap.gso; auto. Qed.

Lemma append_names s n i F : names s i F -> names (append s n) i F.
Proof. unfold names, has. intros [old <-]. split; [simpl|apply append_old]; lia. Qed.

Lemma append_ids s n : well_formed s -> PositiveMap.find (key n) (ids s) = None ->
  forall m i, PositiveMap.find (key m) (ids (append s n)) = Some i <-> has (append s n) i /\ node_at (append s n) i = m.
Proof.
  intros wf is_new m i. assert (before := ids_exact s wf m i). unfold has in *. simpl.
  destruct (Pos.eq_dec i (fresh_id s)) as [->|old];
    [rewrite (proj1 (append_new s n))|rewrite (proj1 (append_old s n i old))];
    (destruct (Pos.eq_dec (key m) (key n)) as [->%key_injective|other];
     [rewrite PositiveMap.gss; rewrite is_new in before|rewrite PositiveMap.gso, before by assumption]).
  - intuition lia.
  - split; intros [? ?]; [lia|congruence].
  - split; [congruence|]. intros [? ?]. discriminate (proj2 before). split; [lia|assumption].
  - intuition lia.
Qed.

Lemma append_well_formed s n : well_formed s -> (forall a, In a (operands n) -> has s a) ->
  PositiveMap.find (key n) (ids s) = None -> well_formed (append s n).
Proof.
  intros wf known is_new. assert (false_is_old := has_false s wf).
  assert (earlier : forall i a, In a (operands (node_at (append s n) i)) -> a < i /\ has s a).
  { intros i a. destruct (Pos.eq_dec i (fresh_id s)) as [->|old].
    - rewrite (proj1 (append_new s n)). split; apply known; assumption.
    - rewrite (proj1 (append_old s n i old)). apply operands_earlier, wf. }
  unfold has in *. split; unfold has.
  - simpl. lia.
  - rewrite <- (node_at_false s wf). apply append_old. lia.
  - intros i. rewrite (build_ext _ (formula_at s)) by (intros a [_ ?]%earlier; apply append_old; lia).
    destruct (Pos.eq_dec i (fresh_id s)) as [->|old].
    + destruct (append_new s n) as [-> ->]. reflexivity.
    + destruct (append_old s n i old) as [-> ->]. apply formula_at_node, wf.
  - intros i a ?%earlier. simpl. lia.
  - apply append_ids; assumption.
Qed.

(** [adds s result F]: the result is a larger store, and the id of [F] in it. *)
Definition adds (s : store) (result : store * id) (F : formula) : Prop :=
  extends s (fst result) /\ names (fst result) (snd result) F.

Lemma intern_adds s n : well_formed s -> (forall a, In a (operands n) -> has s a) ->
  adds s (intern s n) (build (formula_at s) n).
Proof.
  intros wf known. unfold intern. destruct (PositiveMap.find (key n) (ids s)) as [i|] eqn:found.
  - apply (ids_exact s wf) in found as [has_i <-].
    split; [apply extends_refl|split]; auto using formula_at_node.
  - split; split; cbn [fst snd]; auto using append_well_formed, append_names.
    + apply Pos.lt_succ_diag_r.
    + apply append_new.
Qed.

(** Goes on from the store and the id that an addition gave. *)
Definition and_then (result : store * id) (continue : store -> id -> store * id) : store * id :=
  let (s, i) := result in continue s i.
Local Notation "'do' s , i <- result ; rest" := (and_then result (fun s i => rest))
  (at level 200, s name, i name, result at level 100, rest at level 200).

Fixpoint add (s : store) (t : tree) : store * id :=
  match t with
  | TAtom p => intern s (NAtom p)
  | TBot => (s, false_id)
  | TTop => intern s (NImp false_id false_id)
  | TNot a => do s, a <- add s a; intern s (NImp a false_id)
  | TBox a => do s, a <- add s a; intern s (NBox a)
  | TDia a => do s, a <- add s a; intern s (NDia a)
  | TAnd a b => do s, a <- add s a; do s, b <- add s b; intern s (NAnd a b)
  | TOr a b => do s, a <- add s a; do s, b <- add s b; intern s (NOr a b)
  | TImp a b => do s, a <- add s a; do s, b <- add s b; intern s (NImp a b)
  | TIff a b =>
      do s, a <- add s a; do s, b <- add s b;
      do s, forth <- intern s (NImp a b); do s, back <- intern s (NImp b a); intern s (NAnd forth back)
  end.

Lemma and_then_adds s result continue A F : adds s result A ->
  (forall s' a, well_formed s' -> (forall i G, names s i G -> names s' i G) -> names s' a A ->
                adds s' (continue s' a) F) ->
  adds s (and_then result continue) F.
Proof.
  destruct result as [s' a]. intros [larger named] rest.
  destruct (rest s' a (proj1 larger) (proj2 larger) named). split; eauto using extends_trans.
Qed.

Lemma intern_unary s (connective : id -> node id) a A : well_formed s -> names s a A -> In connective [NBox; NDia] ->
  adds s (intern s (connective a)) (build (fun _ => A) (connective a)).
Proof. intros wf [? <-] [<-|[<-|[]]]; apply (intern_adds s); simpl; intuition congruence. Qed.

Lemma intern_binary s (connective : id -> id -> node id) (Connective : formula -> formula -> formula) a b A B :
  In (connective, Connective) [(NAnd, And); (NOr, Or); (NImp, Imp)] ->
  well_formed s -> names s a A -> names s b B -> adds s (intern s (connective a b)) (Connective A B).
Proof.
  intros [[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]] wf [? <-] [? <-]; apply (intern_adds s); simpl; intuition congruence.
Qed.

Lemma add_adds t : forall s, well_formed s -> adds s (add s t) (meaning t).
Proof.
  induction t; intros s wf; simpl; unfold Top, Not, Iff.
  1: apply (intern_adds s (NAtom name)); [assumption|contradiction].
  1: split; auto using extends_refl, names_false.
  all: repeat (eapply and_then_adds; [eauto; apply (intern_binary _ NImp Imp); simpl; eauto|intros]).
  all: try (apply intern_binary; simpl; auto using names_false).
  - apply (intern_unary _ NBox); simpl; auto.
  - apply (intern_unary _ NDia); simpl; auto.
Qed.
