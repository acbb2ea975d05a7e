(** * From a reading back to forcing

    An untranslated reading is forcing, by excluded middle. For a translated one, the table of shapes is sound, with no
    axiom. *)
Require Import Bool PArith FMapPositive Classical_Prop.
From Birel Require Import Logic Frames Certificate Store Stability LemmaTerms LemmaReading.

Section Untranslated.
  Variable M : model.
  Let W := Reading M false.

  Lemma densely_untranslated (P : world W -> Prop) w : densely P w <-> P w.
  Proof.
    split.
    - intros yes. apply NNPP. intros no. apply (densely_elim P w yes). intros u <-. exact no.
    - apply densely_intro. intros x y <-. trivial.
  Qed.

  Theorem reads_untranslated F : forall w : world W, reads F w <-> forces M w F.
  Proof.
    induction F as [p| |A IHA B IHB|A IHA B IHB|A IHA B IHB|A IHA|A IHA]; intros w; cbn [reads forces].
    - apply densely_untranslated.
    - reflexivity.
    - rewrite IHA, IHB. reflexivity.
    - rewrite densely_untranslated, IHA, IHB. reflexivity.
    - split; intros implies u wu ?%IHA; apply IHB; auto.
    - split; intros boxed u v wu uv; apply IHA; eauto.
    - unfold across. rewrite densely_untranslated. split; intros (v & ? & ?%IHA); eauto.
  Qed.
End Untranslated.

Section Translated.
  Variable M : model.
  Let W := Reading M true.
  Let forced (F : formula) (w : world W) : Prop := forces M w F.

  Definition Gives (F : formula) : Prop := forall w, forced F w -> reads F w.
  Definition Follows (F : formula) : Prop := forall w, reads F w -> forced F w.
  Definition Almost (F : formula) : Prop := forall w, reads F w -> densely (forced F) w.

  Lemma forced_hereditary F : hereditary (forced F).
  Proof. exact (forces_monotone M F). Qed.

  Lemma follows_almost F : Follows F -> Almost F.
  Proof. intros back w ?%back. apply densely_intro; [apply forced_hereditary|assumption]. Qed.

  Lemma atom_gives p : Gives (Atom p).
  Proof. intros w. apply densely_intro, (forced_hereditary (Atom p)). Qed.

  Lemma and_gives A B : Gives A -> Gives B -> Gives (And A B).
  Proof. intros a b w [? ?]. split; [apply a|apply b]; assumption. Qed.

  Lemma and_follows A B : Follows A -> Follows B -> Follows (And A B).
  Proof. intros a b w [? ?]. split; [apply a|apply b]; assumption. Qed.

  Lemma and_almost A B : Almost A -> Almost B -> Almost (And A B).
  Proof.
    intros a b w [dense_a%a dense_b%b]. apply densely_stable. revert dense_a. apply densely_map. intros u wu at_u.
    generalize (denied_hereditary _ w u wu dense_b). apply densely_map. intros v uv at_v.
    exact (conj (forced_hereditary A u v uv at_u) at_v).
  Qed.

  Lemma or_gives A B : Gives A -> Gives B -> Gives (Or A B).
  Proof.
    intros a b w yes. generalize (densely_intro _ w (forced_hereditary _) yes). apply densely_map.
    intros u _ [?%a|?%b]; auto.
  Qed.

  Lemma or_almost A B : Almost A -> Almost B -> Almost (Or A B).
  Proof.
    intros a b w yes. apply densely_stable. revert yes. apply densely_map.
    intros u _ [yes%a|yes%b]; revert yes; apply densely_map; intros v _ ?; [left|right]; assumption.
  Qed.

  Lemma imp_gives A B : Almost A -> Gives B -> Gives (Imp A B).
  Proof.
    intros a b w implies u wu yes%a. apply reads_stable. revert yes. apply densely_map.
    intros v uv. intros ?%implies; [apply b; assumption|exact (le_trans M w u v wu uv)].
  Qed.

  Lemma imp_follows A B : Gives A -> Follows B -> Follows (Imp A B).
  Proof. intros a b w implies u wu yes%a. apply b, implies; assumption. Qed.

  (** Where A ⊃ B is denied, so is B, and then A; but that makes A ⊃ B true. *)
  Lemma imp_almost A B : Gives A -> Almost B -> Almost (Imp A B).
  Proof.
    intros a b w implies u wu no. apply (denied_here _ u no). intros v uv yes%a.
    destruct (densely_elim (forced B) v (b v (implies v (le_trans M w u v wu uv) yes))).
    intros x vx at_x. apply (no x (le_trans M u v x uv vx)). intros y xy _. exact (forced_hereditary B x y xy at_x).
  Qed.

  Lemma box_gives A : Gives A -> Gives (Box A).
  Proof. intros a w boxed u v wu uv. exact (a v (boxed u v wu uv)). Qed.

  Lemma box_follows A : Follows A -> Follows (Box A).
  Proof. intros a w boxed u v wu uv. exact (a v (boxed u v wu uv)). Qed.

  Lemma dia_gives A : Gives A -> Gives (Dia A).
  Proof. intros a w (v & wv & yes%a). exact (across_intro ToNext _ w v (reads_hereditary A) wv yes). Qed.

  (** ◇¬¬A implies ¬¬◇A, by the two confluences. *)
  Lemma dia_almost A : Almost A -> Almost (Dia A).
  Proof.
    intros a w yes u wu no. apply (yes u wu). intros x ux (v & xv & dense%a).
    apply (densely_elim _ v dense). intros z vz at_z. destruct (backward_confluence M x v z xv vz) as (y & xy & yz).
    apply (no y (le_trans M u x y ux xy)). exists z. auto.
  Qed.

  Definition has_shape (F : formula) (s : shape) : Prop :=
    (gives s = true -> Gives F) /\ (follows s = true -> Follows F) /\ (almost s = true -> Almost F).

  Lemma classify_sound operand shapes n :
    (forall a : id, has_shape (operand a) (shapes a)) -> has_shape (build operand n) (classify shapes n).
  Proof.
    intros known. destruct n as [|p|a b|a b|a b|a|a];
      try destruct (known a) as (? & ? & ?); try destruct (known b) as (? & ? & ?);
      (split; [|split]); simpl; try discriminate; try intros [? ?]%andb_prop.
    1-3: intros _ w [].
    - intros _. apply atom_gives.
    - intros _ w yes. exact yes.
    - auto using and_gives.
    - auto using and_follows.
    - auto using and_almost.
    - auto using or_gives.
    - auto using or_almost.
    - auto using imp_gives.
    - auto using imp_follows.
    - auto using imp_almost.
    - auto using box_gives.
    - auto using box_follows.
    - auto using follows_almost, box_follows.
    - auto using dia_gives.
    - auto using dia_almost.
  Qed.

  Theorem follows_from_its_translation_sound s goal :
    well_formed s -> follows_from_its_translation s goal = true -> Follows (formula_at s goal).
  Proof.
    intros wf. unfold follows_from_its_translation.
    apply (Pos.iter_invariant goal _ (classify_next s)
             (fun state => forall i, has_shape (formula_at s i) (shape_at (snd state) i))).
    - intros [new shapes] known i. unfold shape_at at 1. simpl. destruct (Pos.eq_dec i new) as [->|old].
      + rewrite PositiveMap.gss, formula_at_node by assumption. apply classify_sound, known.
      + rewrite PositiveMap.gso by assumption. apply known.
    - intros []; easy.
  Qed.
End Translated.
