(** Circuits with equal lowerings are equal. *)
Require Import NArith Ring List Bool Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes Renaming Gates Placing.
Import ListNotations.

Definition flip t s := put s t (negb (bit s t)).
Definition to_wire_0 t s := put (put s 0 (bit s t)) t (bit s 0).

Definition exchanges (partner : N -> N) := map (fun s => X (N.succ_pos s) (N.succ_pos (partner s))).

Definition lower_gate (states : list N) g :=
  match g with
  | Phase _ _ cs => map (fun s => Neg (N.succ_pos s)) (filter (all_set cs) states)
  | Not cs t => exchanges (flip t) (filter (fun s => all_set cs s && negb (bit s t)) states)
  | Hadamard t =>
      let swaps := exchanges (to_wire_0 t) (filter (fun s => bit s 0 && negb (bit s t)) states) in
      swaps ++ IH :: swaps
  end.

Fixpoint lower states c (tail : list letter) :=
  match c with [] => tail | g :: rest => lower states rest (lower_gate states g ++ tail) end.

(** A side without gates needs no list of states. *)
Definition lowering q c := match c with [] => [] | _ => lower (span 0 (2 ^ q)) c [] end.

Definition can_lower q g :=
  fits q g && match g with Phase 1 0 _ | Not _ _ | Hadamard _ => true | Phase _ _ _ => false end.

Definition low q s := forall w, bit s w = true -> (w < q)%N.

Lemma low_in_span q s : low q s -> In s (span 0 (2 ^ q)).
Proof.
  intros Low. apply in_span. split; [lia|]. destruct (N.eq_dec s 0) as [->|].
  - apply N.neq_0_lt_0, N.pow_nonzero. discriminate.
  - apply N.log2_lt_pow2; [lia|]. apply Low, N.bit_log2; auto.
Qed.

Lemma low_put q s t value : (t < q)%N -> low q s -> low q (put s t value).
Proof. intros Within Low w. rewrite bit_put. destruct (N.eqb_spec t w); subst; auto. Qed.

Lemma eqb_succ_pos a b : Pos.eqb (N.succ_pos a) (N.succ_pos b) = N.eqb a b.
Proof.
  destruct (N.eqb_spec a b) as [->|Other]; [apply Pos.eqb_refl|]. apply Pos.eqb_neq.
  contradict Other. rewrite <- (N.pos_pred_succ a), Other. apply N.pos_pred_succ.
Qed.

Lemma lacks_filter (test : N -> bool) states s :
  In s states -> lacks N.eqb s (filter test states) = negb (test s).
Proof.
  intros Member. apply eq_true_iff_eq. rewrite (lacks_spec _ N.eqb_eq), filter_In.
  destruct (test s); intuition discriminate.
Qed.

Section Lowering.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.
  Variable q : N.
  Let states := span 0 (2 ^ q).

  Lemma negations_sound u s l : NoDup l ->
    apply_word (map (fun s => Neg (N.succ_pos s)) l) u (N.succ_pos s) =
    if lacks N.eqb s l then u (N.succ_pos s) else amp_neg (u (N.succ_pos s)).
  Proof.
    induction 1 as [|x rest Fresh _ IHrest]; simpl; auto. rewrite eqb_succ_pos, IHrest.
    destruct (N.eqb_spec s x) as [->|]; auto. apply (lacks_spec _ N.eqb_eq) in Fresh.
    rewrite Fresh. reflexivity.
  Qed.

  Lemma exchanges_listed partner u l : (forall s, partner (partner s) = s) -> NoDup l ->
    (forall s, In s l -> ~ In (partner s) l) ->
    forall s, apply_word (exchanges partner l) u (N.succ_pos s) =
      u (N.succ_pos (if lacks N.eqb s l && lacks N.eqb (partner s) l then s else partner s)).
  Proof.
    intros Twice. induction 1 as [|x rest Fresh _ IHrest]; simpl; auto. intros Apart s.
    assert (Partner : lacks N.eqb (partner x) rest = true)
      by (apply (lacks_spec _ N.eqb_eq); intro; apply (Apart x); auto).
    apply (lacks_spec _ N.eqb_eq) in Fresh.
    rewrite !eqb_succ_pos, !IHrest, Twice, Fresh, Partner by (intros y ? ?; apply (Apart y); auto).
    destruct (N.eqb_spec s x) as [->|]; auto. destruct (N.eqb_spec s (partner x)) as [->|].
    - rewrite Twice, N.eqb_refl, andb_false_r. reflexivity.
    - destruct (N.eqb_spec (partner s) x) as [<-|]; congruence.
  Qed.

  Lemma exchanges_sound partner test u s : (forall s, partner (partner s) = s) ->
    (forall s, test s && test (partner s) = false) -> low q s -> low q (partner s) ->
    apply_word (exchanges partner (filter test states)) u (N.succ_pos s) =
    u (N.succ_pos (if test s || test (partner s) then partner s else s)).
  Proof.
    intros Twice Apart Low Low'. rewrite exchanges_listed, !lacks_filter; auto.
    - destruct (test s), (test (partner s)); reflexivity.
    - apply low_in_span, Low'.
    - apply low_in_span, Low.
    - apply NoDup_filter, span_distinct.
    - intros x. rewrite !filter_In. intros [_ A] [_ B]. specialize (Apart x). rewrite A, B in Apart.
      easy.
  Qed.

  Lemma to_wire_0_bits t s : bit (to_wire_0 t s) 0 = bit s t /\ bit (to_wire_0 t s) t = bit s 0.
  Proof. unfold to_wire_0. rewrite !bit_put, !N.eqb_refl. destruct (N.eqb_spec t 0); subst; auto. Qed.

  Lemma low_to_wire_0 t s : (t < q)%N -> low q s -> low q (to_wire_0 t s).
  Proof. intros. repeat apply low_put; auto. lia. Qed.

  Lemma to_wire_0_sound t u s : (t < q)%N -> low q s ->
    apply_word (exchanges (to_wire_0 t) (filter (fun s => bit s 0 && negb (bit s t)) states)) u
      (N.succ_pos s) = u (N.succ_pos (to_wire_0 t s)).
  Proof.
    intros Within Low. rewrite exchanges_sound; auto using low_to_wire_0; [|intros x..].
    - destruct (to_wire_0_bits t s) as [-> ->]. unfold to_wire_0.
      destruct (bit s 0) eqn:A, (bit s t) eqn:B; cbn [andb orb negb]; do 2 f_equal; bitwise.
    - unfold to_wire_0 at 1. destruct (to_wire_0_bits t x) as [-> ->]. unfold to_wire_0. bitwise.
    - destruct (to_wire_0_bits t x) as [-> ->]. destruct (bit x 0), (bit x t); reflexivity.
  Qed.

  Lemma IH_sound u s :
    apply_letter IH u (N.succ_pos s) = apply_gate (Hadamard 0) (fun s => u (N.succ_pos s)) s.
  Proof. destruct s as [|[p|p|]]; cbn; rewrite ?Pos.pred_double_succ; reflexivity. Qed.

  Lemma lower_gate_sound g u v : can_lower q g = true ->
    (forall s, low q s -> u (N.succ_pos s) = v s) ->
    forall s, low q s -> apply_word (lower_gate states g) u (N.succ_pos s) = apply_gate g v s.
  Proof.
    unfold can_lower. intros Can E s Low. conjuncts. destruct (fits_sound _ _ H) as [Within Own].
    destruct g as [t|cs t|k n cs]; cbn [lower_gate]; simpl in Within, Own.
    - assert (t < q)%N by auto. assert (0 < q)%N by lia.
      assert (Back : forall b, to_wire_0 t (put (to_wire_0 t s) 0 b) = put s t b)
        by (intros; unfold to_wire_0; bitwise).
      rewrite eval_app, to_wire_0_sound by auto. cbn [apply_word]. rewrite IH_sound. cbn [apply_gate].
      rewrite !to_wire_0_sound, !Back, !E, (proj1 (to_wire_0_bits t s));
        auto using low_put, low_to_wire_0.
    - assert (~ In t cs) by auto. cbn [apply_gate].
      rewrite exchanges_sound; unfold flip; intros; rewrite ?all_set_put, ?bit_put_same by auto;
        auto using low_put.
      + destruct (all_set cs s), (bit s t); apply E; cbn [andb orb negb]; auto using low_put.
      + rewrite put_put, negb_involutive. apply put_bit.
      + destruct (all_set cs _), (bit _ t); reflexivity.
    - succeeded H0. rewrite negations_sound, lacks_filter, E;
        [|auto|apply low_in_span, Low|apply NoDup_filter, span_distinct].
      cbn. rewrite root_0. destruct (all_set cs s); cbn [negb]; arithmetic.
  Qed.

  Lemma lower_sound c : forallb (can_lower q) c = true ->
    forall tail u v, (forall s, low q s -> apply_word tail u (N.succ_pos s) = v s) ->
    forall s, low q s -> apply_word (lower states c tail) u (N.succ_pos s) = evolve c v s.
  Proof.
    induction c as [|g c IHc]; simpl; auto. intros Can tail u v E. conjuncts. apply IHc; auto.
    intros s. rewrite eval_app. apply lower_gate_sound; auto.
  Qed.

  Theorem lowering_sound c c' : forallb (can_lower q) (c ++ c') = true ->
    equivalent (lowering q c) (lowering q c') -> interchangeable c c'.
  Proof.
    assert (Unfolded : forall c, lowering q c = lower states c []) by (intros []; reflexivity).
    rewrite !Unfolded. intros Can E v s.
    rewrite <- (placed_on_itself c), <- (placed_on_itself c'). apply placed_sound.
    - simpl; intuition congruence.
    - apply forallb_forall; reflexivity.
    - intros u x Own. assert (Low : low q x).
      { intros w One. apply (fits_touched q (c ++ c')); auto. rewrite forallb_forall in *.
        intros g Member. apply Can in Member. unfold can_lower in Member. conjuncts. auto. }
      rewrite forallb_app in Can. conjuncts.
      rewrite <- !lower_sound with (tail := []) (u := fun i => u (Pos.pred_N i)); auto;
        intros; simpl; rewrite N.pos_pred_succ; reflexivity.
  Qed.
End Lowering.
