(** * One reading for both kinds of lemma proof

    An ordinary lemma proof denies a literal at one world. A classical proof is read in the same birelational models,
    through the negative translation: there a denial covers all the worlds above. The two differ only in which worlds
    a denial covers, so each rule is proved sound once, for both. Nothing here needs an axiom. *)
From Birel Require Import Logic LemmaTerms LemmaRules.

Record reading : Type := Reading { model_read :> model; translated : bool }.

Section Reading.
  Context {W : reading}.
  Implicit Types (P Q : world W -> Prop) (w u v : world W).

  (** A denial at [w] covers [u]. *)
  Definition covers w u : Prop := if translated W then le W w u else w = u.

  Definition edge (d : direction) w v : Prop := match d with ToNext => R W w v | ToPrev => R W v w end.

  Lemma covers_refl w : covers w w.
  Proof. unfold covers. destruct (translated W); auto using le_refl. Qed.

  Lemma covers_trans w u v : covers w u -> covers u v -> covers w v.
  Proof. unfold covers. destruct (translated W); [apply le_trans|congruence]. Qed.

  Lemma covers_le w u : covers w u -> le W w u.
  Proof. unfold covers. destruct (translated W); [trivial|intros ->; apply le_refl]. Qed.

  Lemma edge_opposite d w v : edge (opposite d) v w <-> edge d w v.
  Proof. destruct d; reflexivity. Qed.

  (** The two confluences are one, in either direction. *)
  Lemma edge_le d w v u : edge d w v -> le W w u -> exists z, edge d u z /\ le W v z.
  Proof.
    destruct d; simpl; intros wv wu.
    - exact (forward_confluence W w v u wu wv).
    - destruct (backward_confluence W v w u wv wu) as (z & ? & ?). eauto.
  Qed.

  Lemma edge_covers d w v u : edge d w v -> covers w u -> exists z, edge d u z /\ covers v z.
  Proof. unfold covers. destruct (translated W); [apply edge_le|intros ? <-; eauto]. Qed.

  Lemma edge_covers_back d w v z : edge d w v -> covers v z -> exists u, edge d u z /\ covers w u.
  Proof. destruct d; [exact (edge_covers ToPrev v w z)|exact (edge_covers ToNext v w z)]. Qed.

  (** ** Denial *)

  Definition denied P w : Prop := forall u, covers w u -> ~ P u.
  Definition densely P : world W -> Prop := denied (denied P).

  Definition monotone P : Prop := forall w u, le W w u -> P w -> P u.
  Definition hereditary P : Prop := forall w u, covers w u -> P w -> P u.
  Definition stable P : Prop := forall w, densely P w -> P w.

  Lemma monotone_hereditary P : monotone P -> hereditary P.
  Proof. intros up w u ?%covers_le. apply up. assumption. Qed.

  Lemma denied_here P w : denied P w -> ~ P w.
  Proof. intros no. apply no, covers_refl. Qed.

  Lemma denied_hereditary P : hereditary (denied P).
  Proof. intros w u wu no v uv. apply no, (covers_trans w u v); assumption. Qed.

  Lemma denied_map P Q w : (forall u, covers w u -> Q u -> P u) -> denied P w -> denied Q w.
  Proof. intros implies no u wu yes. apply (no u); auto. Qed.

  Lemma densely_intro P w : hereditary P -> P w -> densely P w.
  Proof. intros up yes u wu no. apply (denied_here P u no), (up w); assumption. Qed.

  Lemma densely_elim P w : densely P w -> ~ denied P w.
  Proof. apply denied_here. Qed.

  Lemma densely_map P Q w : (forall u, covers w u -> P u -> Q u) -> densely P w -> densely Q w.
  Proof. intros implies. apply denied_map. intros u wu. apply denied_map. eauto using covers_trans. Qed.

  Lemma denied_stable P : hereditary P -> stable (denied P).
  Proof. intros up w. apply denied_map. intros u _. apply densely_intro, up. Qed.

  Lemma densely_stable P : stable (densely P).
  Proof. apply denied_stable, denied_hereditary. Qed.

  Lemma densely_monotone P : monotone P -> monotone (densely P).
  Proof.
    intros up w u wu. unfold densely, denied, covers. destruct (translated W).
    - intros yes v uv. apply yes, (le_trans W w u v); assumption.
    - intros yes v <- no. apply (yes w eq_refl). intros z <- at_w. apply (no u eq_refl), (up w); assumption.
  Qed.

  (** ** Next and prev *)

  Definition across (d : direction) P : world W -> Prop := densely (fun w => exists v, edge d w v /\ P v).

  Lemma across_intro d P w v : hereditary P -> edge d w v -> P v -> across d P w.
  Proof.
    intros up wv at_v. apply densely_intro; [|eauto].
    intros x y xy (z & xz & at_z). destruct (edge_covers d x z y xz xy) as (? & ? & ?). eauto.
  Qed.

  Lemma across_elim d P w : across d P w -> (forall u v, covers w u -> edge d u v -> ~ P v) -> False.
  Proof. intros yes none. apply (densely_elim _ w yes). intros u wu (v & uv & at_v). exact (none u v wu uv at_v). Qed.

  Lemma across_map d P Q w : (forall v, P v -> Q v) -> across d P w -> across d Q w.
  Proof. intros implies. apply densely_map. intros u _ (v & ? & ?). eauto. Qed.

  Lemma across_monotone d P : monotone P -> monotone (across d P).
  Proof.
    intros up. apply densely_monotone.
    intros w u wu (v & wv & at_v). destruct (edge_le d w v u wv wu) as (? & ? & ?). eauto.
  Qed.

  (** ** Formulas *)

  (** The world forces the formula or, in a translated reading, its negative translation. *)
  Fixpoint reads (F : formula) : world W -> Prop :=
    match F with
    | Atom p => densely (fun w => V W w p)
    | Bot => fun _ => False
    | And A B => fun w => reads A w /\ reads B w
    | Or A B => densely (fun w => reads A w \/ reads B w)
    | Imp A B => fun w => forall u, le W w u -> reads A u -> reads B u
    | Box A => fun w => forall u v, le W w u -> R W u v -> reads A v
    | Dia A => across ToNext (reads A)
    end.

  Lemma reads_monotone F : monotone (reads F).
  Proof.
    induction F as [p| |A IHA B IHB|A IHA B IHB|A _ B _|A _|A IHA]; simpl.
    - apply densely_monotone. intros w u. apply V_monotone.
    - intros w u _ [].
    - intros w u wu [? ?]. eauto.
    - apply densely_monotone. intros w u wu [?|?]; eauto.
    - intros w u wu. eauto using le_trans.
    - intros w u wu. eauto using le_trans.
    - apply across_monotone, IHA.
  Qed.

  Lemma reads_hereditary F : hereditary (reads F).
  Proof. apply monotone_hereditary, reads_monotone. Qed.

  Lemma reads_stable F : stable (reads F).
  Proof.
    induction F as [p| |A IHA B IHB|A _ B _|A _ B IHB|A IHA|A _]; try apply densely_stable; intros w yes.
    - apply (densely_elim _ w yes). intros u _ [].
    - split; [apply IHA|apply IHB]; revert yes; apply densely_map; intros u _ [? ?]; assumption.
    - intros u wu at_u. apply (densely_monotone _ (reads_monotone _) w u wu) in yes.
      apply IHB. revert yes. apply densely_map. intros v uv implies.
      apply implies; [apply le_refl|apply (reads_hereditary A u); assumption].
    - intros u v wu uv. apply (densely_monotone _ (reads_monotone _) w u wu) in yes.
      apply IHA. intros v' vv' no. destruct (edge_covers_back ToNext u v v' uv vv') as (u' & u'v' & uu').
      apply (yes u' uu'). intros x u'x boxed. destruct (edge_covers ToNext u' v' x u'v' u'x) as (y & xy & v'y).
      exact (no y v'y (boxed x y (le_refl W x) xy)).
  Qed.
End Reading.
