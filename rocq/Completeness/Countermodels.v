(** * Every finite countermodel has a certificate

    Number the worlds by their places in a list, and write down the pairs of ≤ and R, and where the formula's atoms
    hold. A world that is listed twice gets two numbers, which does no harm. *)
Require Import String List NArith Lia Classical_Prop.
From Birel Require Import Logic Certificate TruthSets Countermodel AcceptedModels.
Import ListNotations.
Local Open Scope N_scope.

Lemma select {X} (P : X -> Prop) candidates : (forall x, P x -> In x candidates) ->
  exists selected, forall x, In x selected <-> P x.
Proof.
  intros listed. enough (exists selected, forall x, In x selected <-> In x candidates /\ P x) as [selected same].
  { exists selected. intros x. rewrite same. intuition auto. }
  clear listed. induction candidates as [|a rest [selected IH]]; [exists []; simpl; tauto|].
  destruct (classic (P a)); [exists (a :: selected)|exists selected]; intros x; simpl; rewrite IH; intuition congruence.
Qed.

Section Numbering.
  Variables (M : model) (all : list (world M)) (default : world M).
  Hypothesis all_worlds : forall w, In w all.

  Let count := N.of_nat (length all).
  Let numbers := map N.of_nat (seq 0 (length all)).
  Let world_at (x : N) : world M := nth (N.to_nat x) all default.

  Lemma in_numbers x : x < count -> In x numbers.
  Proof. intros below. rewrite <- (N2Nat.id x). apply in_map, in_seq. lia. Qed.

  Lemma world_has_number w : exists x, x < count /\ world_at x = w.
  Proof.
    destruct (In_nth all w default (all_worlds w)) as (i & below & found).
    exists (N.of_nat i). unfold world_at. rewrite Nat2N.id. split; [lia|exact found].
  Qed.

  Lemma list_relation (P : world M -> world M -> Prop) : exists pairs,
    forall x y, In (x, y) pairs <-> x < count /\ y < count /\ P (world_at x) (world_at y).
  Proof.
    destruct (select (fun '(x, y) => x < count /\ y < count /\ P (world_at x) (world_at y)) (list_prod numbers numbers))
      as [pairs listed].
    - intros [x y] (? & ? & _). auto using in_prod, in_numbers.
    - exists pairs. intros x y. apply listed.
  Qed.

  Lemma list_valuation (atoms : list string) : exists entries, map fst entries = atoms /\
    forall p xs, In (p, xs) entries -> forall x, In x xs <-> x < count /\ V M (world_at x) p.
  Proof.
    induction atoms as [|q atoms (entries & <- & exact_entries)]; [now exists []|].
    destruct (select (fun x => x < count /\ V M (world_at x) q) numbers) as [ys listed].
    - intros x [? _]. auto using in_numbers.
    - exists ((q, ys) :: entries). split; [reflexivity|]. intros p xs [[= <- <-]|later]; auto.
  Qed.

  Lemma listed_model_accepted L t w : model_of L M -> ~ forces M w (meaning t) ->
    exists m, check_countermodel L t m = true.
  Proof.
    intros in_class fails. destruct (world_has_number w) as (x & is_world & <-).
    destruct (list_relation (Logic.le M)) as [order ?], (list_relation (R M)) as [edges ?].
    destruct (list_valuation (tree_atoms t)) as (entries & has_atoms & ?).
    exists (Countermodel count x order edges entries).
    apply (exact_lists_accepted _ M world_at); auto using world_has_number.
    simpl. rewrite has_atoms. apply incl_refl.
  Qed.
End Numbering.

Theorem countermodels_complete L t M w : finite M -> model_of L M -> ~ forces M w (meaning t) ->
  exists m, check_countermodel L t m = true.
Proof. intros [all all_worlds]. exact (listed_model_accepted M all w all_worlds L t w). Qed.
