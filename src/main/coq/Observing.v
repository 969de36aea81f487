(** What the steps of a circuit proof preserve, and why [drop] and [insert] preserve it.

    They preserve the sum, over all values of the scratch wires, of what is observed: the amplitudes,
    or with measured wires the probabilities. At both ends of a proof the scratch wires are 0, and
    the sum has one term. *)
Require Import NArith Ring List Bool Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes Gates Sums.
Import ListNotations.

(** What a statement lets its steps assume. *)
Record setting := Setting {
  own_wires : N;
  scratch_wires : N;
  ancilla_wires : list N;
  measured_wires : option (list N)
}.

Definition shows (measured : list N) outcome s :=
  if list_eq_dec bool_dec (map (bit s) measured) outcome then true else false.

Lemma shows_ignores measured outcome w : ~ In w measured -> ignores (shows measured outcome) w.
Proof.
  intros Out s value. unfold shows. rewrite (map_ext_in _ (bit s)); auto.
  intros u Member. apply bit_put_other. congruence.
Qed.

Section Reasons.
  Variable given : setting.
  Let own := own_wires given.
  Let all_wires := (own + scratch_wires given)%N.

  Definition is_scratch w := N.leb own w && N.ltb w all_wires.

  Definition starts_clean w := is_scratch w || negb (lacks N.eqb w (ancilla_wires given)).

  Definition all_spare w := fix all_spare c :=
    match c with [] => true | g :: rest => if spares w g then all_spare rest else false end.

  Fixpoint has_clean_control (cs : list N) gates :=
    match cs with
    | [] => false
    | w :: rest =>
        if (if starts_clean w then all_spare w gates else false) then true
        else has_clean_control rest gates
    end.

  (** The format bans H from the whole circuit. Soundness needs that only of the later gates of a
      measured claim, so no more is tested. *)
  Definition writes_dead_scratch g after :=
    match g with
    | Not _ t =>
        is_scratch t && fits all_wires g && forallb (fun later => lacks N.eqb t (touched later)) after
        && match measured_wires given with
           | Some _ => forallb (fun later => keeps_basis later && fits all_wires later) after
           | None => true
           end
    | _ => false
    end.

  Definition is_last_and_unseen g (after : list phase_gate) :=
    match measured_wires given, after with
    | Some measured, [] => fits all_wires g && apart N.eqb (written g) measured
    | _, _ => false
    end.

  Definition may_drop g before after :=
    if has_clean_control (controls g) (g :: before) then true
    else if is_last_and_unseen g after then true
    else writes_dead_scratch g after.

  Definition is_well_formed (sides : list phase_gate) :=
    forallb (fits own) sides && forallb (fun w => N.ltb w own) (ancilla_wires given)
    && forallb (fun w => N.ltb w own) (match measured_wires given with Some ws => ws | None => [] end).

  (** * Soundness *)

  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.

  Let scratch := span own (scratch_wires given).

  Definition observed outcome (v : N -> amplitude) :=
    match measured_wires given with
    | Some measured => sum_over (span 0 own) (weight (shows measured outcome) v)
    | None => v
    end.

  Definition alike_with ws c c' :=
    forall outcome v, (forall w, In w (ws ++ ancilla_wires given) -> clean w v) ->
    forall s, sum_over ws (observed outcome (evolve c v)) s =
      sum_over ws (observed outcome (evolve c' v)) s.

  Definition alike := alike_with scratch.

  Lemma alike_sym c c' : alike c c' -> alike c' c.
  Proof. intros E outcome v Clean s. symmetry. auto. Qed.

  Lemma alike_trans c c' c'' : alike c c' -> alike c' c'' -> alike c c''.
  Proof. intros E E' outcome v Clean s. rewrite E; auto. Qed.

  Lemma observed_ext outcome u v : (forall s, u s = v s) ->
    forall s, observed outcome u s = observed outcome v s.
  Proof.
    intros E. unfold observed. destruct (measured_wires given); auto. apply sum_ext.
    intros s. unfold weight. rewrite E. reflexivity.
  Qed.

  Lemma interchangeable_alike c c' : interchangeable c c' -> alike c c'.
  Proof. intros E outcome v _. apply sum_ext, observed_ext, E. Qed.

  Lemma is_scratch_sound w : is_scratch w = true -> In w scratch.
  Proof. unfold is_scratch. rewrite andb_true_iff, N.leb_le, N.ltb_lt. apply in_span. Qed.

  Lemma clean_control_sound g before after : has_clean_control (controls g) (g :: before) = true ->
    alike (rev before ++ g :: after) (rev before ++ after).
  Proof.
    intros E outcome v Clean.
    assert (exists w, In w (controls g) /\ starts_clean w = true /\ all_spare w (g :: before) = true)
      as (w & Control & Starts & Spared).
    { induction (controls g) as [|w rest IHrest]; [discriminate|]. cbn [has_clean_control] in E.
      succeeded E; [succeeded Heqb; exists w|destruct (IHrest E) as (w' & ? & ?); exists w'];
        simpl; auto. }
    change (forallb (spares w) (g :: before) = true) in Spared. rewrite forallb_forall in Spared.
    apply sum_ext, observed_ext. rewrite !evolve_app. cbn [evolve]. apply evolve_ext.
    apply (idle_gate w); auto with datatypes. apply stays_clean.
    - intros earlier Member. apply Spared, in_cons, in_rev, Member.
    - apply Clean, in_app_iff. apply orb_true_iff in Starts. destruct Starts as [|Listed].
      + auto using is_scratch_sound.
      + destruct (in_dec N.eq_dec w (ancilla_wires given)) as [|Out]; auto.
        apply (lacks_spec _ N.eqb_eq) in Out. rewrite Out in Listed. discriminate.
  Qed.

  Lemma all_wires_distinct : NoDup (scratch ++ span 0 own).
  Proof.
    assert (High : forall w, In w scratch -> ~ In w (span 0 own))
      by (unfold scratch; intros w; rewrite !in_span; lia).
    assert (Distinct : NoDup scratch) by apply span_distinct.
    induction Distinct; simpl in *; [apply span_distinct|constructor; auto].
    rewrite in_app_iff. intros []; [|eapply High]; eauto.
  Qed.

  Lemma fits_within g : fits all_wires g = true -> writes_within (scratch ++ span 0 own) g.
  Proof.
    intros Fits w Written. destruct (fits_sound _ _ Fits) as [Within Apart]. split; auto.
    assert (w < all_wires)%N by (apply Within; destruct g; simpl in *; tauto).
    unfold scratch. rewrite in_app_iff, !in_span. lia.
  Qed.

  Lemma last_and_unseen_sound g before after : is_last_and_unseen g after = true ->
    alike (before ++ g :: after) (before ++ after).
  Proof.
    unfold is_last_and_unseen. intros E outcome v _ s. unfold observed. succeeded E. conjuncts.
    rewrite <- !sum_app, !evolve_app. apply weight_unseen; auto using all_wires_distinct, fits_within.
    intros w Written. eapply shows_ignores, (apart_sound _ N.eqb_eq); eauto.
  Qed.

  Variable sides : list phase_gate.
  Hypothesis well_formed : is_well_formed sides = true.

  Lemma scratch_is_spare w : In w scratch ->
    ~ In w (flat_map touched sides) /\ ~ In w (ancilla_wires given) /\
    forall measured, measured_wires given = Some measured -> ~ In w measured.
  Proof.
    intros Scratch. apply in_span in Scratch. assert (Formed := well_formed).
    unfold is_well_formed in Formed. conjuncts. rewrite forallb_forall in H0, H1. repeat split.
    - intros Member. apply (fits_touched own) in Member; auto. lia.
    - intros Member. apply H1, N.ltb_lt in Member. lia.
    - intros measured E Member. rewrite E in H0. apply H0, N.ltb_lt in Member. lia.
  Qed.

  Lemma dead_scratch_sound g before after : writes_dead_scratch g after = true ->
    alike (before ++ g :: after) (before ++ after).
  Proof.
    intros E outcome v _ s. destruct g as [|cs t|]; try discriminate. cbn [writes_dead_scratch] in E.
    conjuncts. apply is_scratch_sound in H. apply fits_within in H2.
    assert (Dead : ~ In t (flat_map touched after)).
    { rewrite in_flat_map. intros (later & Member & Own). revert Own. apply (lacks_spec _ N.eqb_eq).
      exact (proj1 (forallb_forall _ _) H1 _ Member). }
    rewrite !evolve_app. cbn [evolve]. unfold observed.
    destruct (measured_wires given) as [measured|] eqn:Measured.
    - assert (Later : forall g, In g after ->
        keeps_basis g = true /\ writes_within (scratch ++ span 0 own) g).
      { intros g Member. apply (proj1 (forallb_forall _ _) H0) in Member. conjuncts.
        auto using fits_within. }
      rewrite <- !sum_app, !(weight_after _ all_wires_distinct after Later).
      apply weight_unseen; auto using all_wires_distinct. intros w [<-|[]] x value.
      rewrite basis_after_put by auto. apply shows_ignores, (scratch_is_spare t); auto.
    - apply (sum_by_wire t); [apply span_distinct|auto|]. intros x. rewrite !sum_evolve by auto.
      apply evolve_ext. intros y. apply sum_flipped, (H2 t). simpl; auto.
  Qed.

  Theorem may_drop_sound g before after : may_drop g before after = true ->
    alike (rev before ++ g :: after) (rev before ++ after).
  Proof.
    unfold may_drop. intros E. succeeded E;
      auto using clean_control_sound, last_and_unseen_sound, dead_scratch_sound.
  Qed.

  (** * Sides that touch no scratch wire are alike without them. *)

  Let in_0 (value : bool) := if value then amp_0 else amp_1.

  Lemma observed_beside outcome w value v s : In w scratch ->
    observed outcome (beside in_0 w value v) s = beside in_0 w value (observed outcome v) s.
  Proof.
    intros Scratch. unfold observed. destruct (measured_wires given) as [measured|] eqn:Measured; auto.
    rewrite <- sum_beside by (apply in_span in Scratch; rewrite in_span; lia). apply sum_ext. intros x.
    unfold weight, beside, norm, in_0. rewrite shows_ignores by (apply (scratch_is_spare w); auto).
    destruct (bit x w); rewrite ?(Rmul_1_l ring_laws); cases; arithmetic.
  Qed.

  Lemma one_term w rest c outcome v s : In w scratch -> ~ In w rest -> incl c sides ->
    sum_over (w :: rest) (observed outcome (evolve c (beside in_0 w (bit s w) v))) s =
    sum_over rest (observed outcome (evolve c v)) s.
  Proof.
    intros Scratch Fresh Side.
    rewrite sum_ext with (f' := beside in_0 w (bit s w) (observed outcome (evolve c v))).
    - cbn [sum_over]. rewrite !sum_beside by auto. unfold beside.
      rewrite !bit_put_same, !put_put, put_bit. cbn. ring.
    - intros x. rewrite <- observed_beside by auto. apply observed_ext, evolve_beside.
      intros Own. apply (proj1 (scratch_is_spare w Scratch)). rewrite in_flat_map in *.
      destruct Own as (g & ? & ?); eauto.
  Qed.

  Theorem without_scratch c c' : incl c sides -> incl c' sides -> alike c c' -> alike_with [] c c'.
  Proof.
    intros Side Side'.
    enough (Each : forall ws, NoDup ws -> incl ws scratch -> alike_with ws c c' -> alike_with [] c c')
      by (apply Each; [apply span_distinct|apply incl_refl]).
    induction 1 as [|w rest Fresh _ IHrest]; auto. intros Scratch E.
    apply incl_cons_inv in Scratch. destruct Scratch as [Scratch Rest]. apply IHrest; auto.
    intros outcome v Clean s. rewrite <- !(one_term w rest) by auto. apply E.
    intros u Member x One. unfold beside. destruct (N.eq_dec w u) as [->|Other].
    - rewrite One. cbn. ring.
    - destruct Member as [|Member]; [tauto|]. rewrite (Clean u Member); [ring|].
      rewrite bit_put_other; auto.
  Qed.
End Reasons.
