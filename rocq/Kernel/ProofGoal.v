(** * A proof's table of formulas, and its goal

    Beside src/kernel/proof-goal.ts and src/formula/table.ts. *)
Require Import List NArith FMapPositive.
From Birel Require Import Logic Certificate Store.

Notation "'let?' x := value 'in' rest" := (match value with Some x => rest | None => None end)
  (at level 200, x pattern, value at level 200, rest at level 200, only parsing).

(** A list that grows at its end, and is indexed by binary numbers from 0. *)
Record array (X : Type) : Type := Array { size : N; cells : PositiveMap.t X }.
Arguments Array {_}. Arguments size {_}. Arguments cells {_}.

Definition empty_array {X} : array X := Array 0 (PositiveMap.empty X).
Definition get {X} (a : array X) (i : N) : option X := PositiveMap.find (N.succ_pos i) (cells a).
Definition push {X} (a : array X) (x : X) : array X :=
  Array (N.succ (size a)) (PositiveMap.add (N.succ_pos (size a)) x (cells a)).

Lemma get_empty {X} i : get (@empty_array X) i = None.
Proof. apply PositiveMap.gempty. Qed.

Lemma get_push {X} (a : array X) x i : get (push a x) i = if N.eqb i (size a) then Some x else get a i.
Proof.
  unfold get. simpl. destruct (N.eqb_spec i (size a)) as [->|other].
  - apply PositiveMap.gss.
  - apply PositiveMap.gso. intros ?%succ_pos_injective. contradiction.
Qed.

(** The row with ids in place of earlier rows. *)
Definition resolve (earlier : array id) (row : node N) : option (node id) :=
  match row with
  | NBot => Some NBot
  | NAtom p => Some (NAtom p)
  | NAnd a b => let? a := get earlier a in let? b := get earlier b in Some (NAnd a b)
  | NOr a b => let? a := get earlier a in let? b := get earlier b in Some (NOr a b)
  | NImp a b => let? a := get earlier a in let? b := get earlier b in Some (NImp a b)
  | NBox a => let? a := get earlier a in Some (NBox a)
  | NDia a => let? a := get earlier a in Some (NDia a)
  end.

Fixpoint add_table (s : store) (earlier : array id) (rows : list (node N)) : option (store * array id) :=
  match rows with
  | nil => Some (s, earlier)
  | row :: rest =>
      let? n := resolve earlier row in
      let (s, i) := intern s n in add_table s (push earlier i) rest
  end.

Record proof_formulas : Type := ProofFormulas { store_of : store; goal_id : id; row_ids : array id }.

(** The formula in a row of the proof's table. *)
Definition id_of (formulas : proof_formulas) (row : N) : option id := get (row_ids formulas) row.

Definition read_proof_formulas (t : tree) (proof : proof_goal) : option proof_formulas :=
  let? (s, rows) := add_table empty_store empty_array (formula_rows proof) in
  let? goal := get rows (goal_row proof) in
  let (s, asked) := add s t in
  if Pos.eqb asked goal then Some (ProofFormulas s goal rows) else None.

Definition all_in (s : store) (rows : array id) : Prop := forall row i, get rows row = Some i -> has s i.

Lemma all_in_extends s s' rows : all_in s rows -> extends s s' -> all_in s' rows.
Proof. intros known [_ keeps] row i ?%known. apply (keeps i (formula_at s i)). split; auto. Qed.

Lemma resolve_known s earlier row n : all_in s earlier -> resolve earlier row = Some n ->
  forall a, In a (operands n) -> has s a.
Proof.
  intros known. destruct row as [| |a b|a b|a b|a|a]; simpl;
    try destruct (get earlier a) eqn:?; try destruct (get earlier b) eqn:?; intros [= <-]; simpl;
    intuition (subst; eauto).
Qed.

Lemma add_table_sound rows : forall s earlier s' all, well_formed s -> all_in s earlier ->
  add_table s earlier rows = Some (s', all) -> well_formed s' /\ all_in s' all.
Proof.
  induction rows as [|row rest IH]; simpl; intros s earlier s' all wf known.
  - intros [= <- <-]. auto.
  - destruct (resolve earlier row) as [n|] eqn:resolved; [|discriminate].
    destruct (intern_adds s n wf (resolve_known _ _ _ _ known resolved)) as [larger [has_new _]].
    destruct (intern s n) as [next i]. apply IH; [apply larger|].
    intros other j. rewrite get_push. destruct (N.eqb other (size earlier)).
    + intros [= <-]. assumption.
    + apply (all_in_extends s); assumption.
Qed.

Theorem read_proof_formulas_sound t proof formulas : read_proof_formulas t proof = Some formulas ->
  well_formed (store_of formulas) /\
  names (store_of formulas) (goal_id formulas) (meaning t) /\
  all_in (store_of formulas) (row_ids formulas).
Proof.
  unfold read_proof_formulas.
  destruct (add_table _ _ _) as [[s rows]|] eqn:table; [|discriminate].
  apply add_table_sound in table as [wf known];
    [|apply empty_store_well_formed|intros row i; rewrite get_empty; discriminate].
  destruct (get rows _) as [goal|]; [|discriminate].
  destruct (add_adds t s wf) as [larger named]. destruct (add s t) as [s' asked].
  destruct (Pos.eqb_spec asked goal) as [<-|]; intros [= <-].
  split; [apply larger|split; [assumption|apply (all_in_extends s); assumption]].
Qed.
