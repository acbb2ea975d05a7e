(** * The checker for countermodels

    A countermodel is a birelational model of the logic whose root does not force the formula.
    Beside src/kernel/countermodel.ts. *)
Require Import Bool String List NArith.
From Birel Require Import Logic Frames Certificate WorldSet Relation FrameChecks Presentation TruthSets.
Local Open Scope N_scope.
Local Open Scope lazy_bool_scope.

Definition check_worlds (m : countermodel) : bool :=
  let is_world w := w <? worlds m in
  let is_edge pair := is_world (fst pair) &&& is_world (snd pair) in
  is_world (root m) &&& each is_edge (le_pairs m) &&& each is_edge (r_pairs m) &&&
  each (fun entry => each is_world (snd entry)) (valuation m).

(** No world of the set lies below a world outside it. *)
Definition check_monotone (everywhere : world_set) (ge : relation) (s : world_set) : bool :=
  subset s (never everywhere ge (difference everywhere s)).

Definition check_countermodel (L : logic) (t : tree) (m : countermodel) : bool :=
  check_worlds m &&&
  let n := worlds m in
  let ge := reversed (le_pairs m) in
  let r := as_given (r_pairs m) in
  let back := reversed (r_pairs m) in
  check_reflexive n ge &&& check_transitive n ge &&&
  each (check_condition n r back) (conditions_of L) &&&
  check_confluence n ge r &&& check_confluence n ge back &&&
  let everywhere := worlds_below n in
  let atom_set := atom_sets m in
  each (fun entry => check_monotone everywhere ge (atom_set (fst entry))) (valuation m) &&&
  negb (contains (truth_set everywhere ge back atom_set t) (root m)).

(** ** What it checks *)

Lemma edges_within n pairs :
  each (fun pair => (fst pair <? n) &&& (snd pair <? n)) pairs = true <-> within n (fun x y => In (x, y) pairs).
Proof.
  rewrite each_spec. split.
  - intros all x y edge%all. now rewrite both_true, !N.ltb_lt in edge.
  - intros all [x y] edge%all. now rewrite both_true, !N.ltb_lt.
Qed.

Lemma check_worlds_spec m : check_worlds m = true <-> in_range m.
Proof.
  unfold check_worlds. rewrite !both_true, !edges_within, each_spec, N.ltb_lt. split.
  - intros [[[? ?] ?] entries]. split; trivial. intros x p (xs & listed%entries & x_in).
    rewrite each_spec in listed. apply N.ltb_lt, listed, x_in.
  - intros [? ? ? entries]. split; [auto|]. intros [p xs] listed. apply each_spec. intros x x_in.
    apply N.ltb_lt, (entries x p). now exists xs.
Qed.

Lemma check_monotone_spec m p : in_range m ->
  check_monotone (worlds_below (worlds m)) (reversed (le_pairs m)) (atom_sets m p) = true <->
  forall x y, le_in m x y -> listed_at m x p -> listed_at m y p.
Proof.
  intros ranges. unfold check_monotone, never. rewrite subset_spec. split.
  - intros all x y xy [_ none]%member_atom_sets%all%member_difference. apply member_atom_sets.
    destruct (member_or_not (atom_sets m p) y); [assumption|]. destruct none.
    apply (reversed_represents (le_pairs m)). exists y. rewrite member_difference, member_worlds_below.
    destruct (le_in_range m ranges x y xy). auto.
  - intros monotone x at_x%member_atom_sets. rewrite member_difference, member_worlds_below.
    split; [apply (valuation_in_range m ranges x p at_x)|].
    intros (y & [_ lacks]%member_difference & xy)%(reversed_represents (le_pairs m)).
    apply lacks, member_atom_sets. eauto.
Qed.

Lemma requires_spec L c : requires L c = true <-> In c (conditions_of L).
Proof.
  unfold requires. rewrite existsb_exists. split.
  - intros (d & listed & same). now destruct c, d.
  - exists c. now destruct c.
Qed.

Theorem check_countermodel_spec L t m : check_countermodel L t m = true <->
  in_range m /\ birelational m /\ (forall c, requires L c = true -> meets_below (worlds m) (r_in m) c) /\
  ~ member (truth_set_in m t) (root m).
Proof.
  unfold check_countermodel. rewrite both_true, check_worlds_spec.
  assert (given_range : forall A B : Prop, (in_range m -> A <-> B) -> in_range m /\ A <-> in_range m /\ B) by tauto.
  apply given_range. clear given_range. intros ranges.
  assert (ge := reversed_represents (le_pairs m)).
  assert (r := as_given_represents (r_pairs m)).
  assert (back := reversed_represents (r_pairs m)).
  assert (condition_spec := fun c => check_condition_spec r c back (r_in_range m ranges)).
  rewrite !both_true, !each_spec, negb_true_iff, <- not_true_iff_false.
  rewrite (check_reflexive_spec ge), (check_transitive_spec ge) by (intros y x ?%(le_in_range m ranges); tauto).
  rewrite (check_confluence_spec r ge), (check_confluence_spec back ge) by apply ranges.
  split.
  - intros (((((refl & trans) & conditions) & forward) & backward) & monotone & refuted).
    split; split; trivial.
    + intros x y z xy yz. exact (trans z y x yz xy).
    + intros x y p xy at_x. generalize at_x. destruct at_x as (xs & listed%monotone & _).
      now apply (check_monotone_spec m p ranges).
    + intros c required%requires_spec. apply condition_spec, conditions, required.
  - intros ([refl trans forward backward monotone] & conditions & refuted). repeat split; trivial.
    + intros z y x yz xy. exact (trans x y z xy yz).
    + intros c required%requires_spec. apply condition_spec, conditions, required.
    + intros entry _. apply check_monotone_spec; eauto.
Qed.

Theorem countermodel_sound L t m : check_countermodel L t m = true -> ~ valid L (meaning t).
Proof.
  intros (ranges & is_model & conditions & refuted)%check_countermodel_spec is_valid.
  assert (presented := presents_model_from m ranges is_model).
  destruct (stands_for_some _ _ _ presented (root m) (root_in_range m ranges)) as [w is_root].
  apply refuted, (truth_set_spec ranges presented t) with (w := w); trivial.
  - now intros p x v _ ->.
  - apply is_valid, meets_model_of. intros c required. apply (presented_meets ranges presented), conditions, required.
Qed.
