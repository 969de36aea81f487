(** The checker for circuit certificates, and the theorems that whatever it accepts is true. *)
Require Import NArith ZArith Ring List Bool FMapPositive Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Tape Amplitudes Renaming Words.
From Dyadcert Require Import Gates Placing Lowering Halving Sums Swaps Observing.
Import ListNotations.

Inductive circuit_action :=
| Place (lemma : positive) (on : list (list N)) (reverse : bool)
| MoveGate (distance : Z)
| Drop (g : phase_gate)
| Insert (g : phase_gate).

Inductive grounds :=
| FromWord (word : positive)
| FromHalved (halved : positive)
| FromSteps (scratch : N) (steps : list (Z * circuit_action)).

Inductive circuit_lemma :=
  CircuitLemma (number : positive) (wires : N) (lhs rhs : list phase_gate) (why : grounds).

Inductive circuit_proof :=
  CircuitProof (on_words : list word_lemma) (on_circuits : list circuit_lemma)
    (scratch : N) (steps : list (Z * circuit_action)).

Definition gate_eqb g g' :=
  match g, g' with
  | Hadamard t, Hadamard t' => N.eqb t t'
  | Not cs t, Not cs' t' => N.eqb t t' && same N.eqb cs cs'
  | Phase k n cs, Phase k' n' cs' => N.eqb k k' && Nat.eqb n n' && same N.eqb cs cs'
  | _, _ => false
  end.

Definition circuit_step (known : table phase_gate) given action (t : tape) :=
  match action with
  | Place lemma on reverse =>
      let sets w := nth (N.to_nat w) on [] in
      match PositiveMap.find lemma known with
      | Some (lhs, rhs) =>
          if distinct N.eqb (concat on) && forallb (single sets) (flat_map written (lhs ++ rhs))
          then replace gate_eqb reverse (map (placed sets) lhs) (map (placed sets) rhs) t
          else None
      | None => None
      end
  | MoveGate distance => move disjoint_gates distance t
  | Drop g =>
      match without gate_eqb [g] (snd t) with
      | Some after => if may_drop given g (fst t) after then Some (fst t, after) else None
      | None => None
      end
  | Insert g => if may_drop given g (fst t) (snd t) then Some (fst t, g :: snd t) else None
  end.

Definition proves_circuits known given steps lhs rhs :=
  is_well_formed given (lhs ++ rhs) && proves gate_eqb (circuit_step known given) steps lhs rhs.

Definition has_sides {A} (eqb : A -> A -> bool) (known : table A) number lhs rhs :=
  match PositiveMap.find number known with
  | Some (l, r) => same eqb lhs l && same eqb rhs r
  | None => false
  end.

Definition follows words known wires lhs rhs why :=
  match why with
  | FromWord word =>
      forallb (can_lower wires) (lhs ++ rhs)
      && has_sides letter_eqb words word (lowering wires lhs) (lowering wires rhs)
  | FromHalved halved =>
      let halve := flat_map (halve_gate (finest_angle (lhs ++ rhs)) wires) in
      forallb (fits wires) (lhs ++ rhs) && has_sides gate_eqb known halved (halve lhs) (halve rhs)
  | FromSteps scratch steps => proves_circuits known (Setting wires scratch [] None) steps lhs rhs
  end.

Definition add_circuit_lemma words (lemma : circuit_lemma) known :=
  let (number, wires, lhs, rhs, why) := lemma in
  if follows words known wires lhs rhs why
  then Some (PositiveMap.add number (lhs, rhs) known)
  else None.

(** The gates P and S that follow LEFT. *)
Definition suffix permutation k n :=
  flat_map swap_gates (swaps permutation) ++ match k with N0 => [] | _ => [Phase k n []] end.

Definition check_circuits wires ancillas permutation k n measured lhs rhs (proof : circuit_proof) :=
  let (on_words, on_circuits, scratch, steps) := proof in
  match word_lemmas on_words with
  | Some words =>
      match perform (add_circuit_lemma words) on_circuits (PositiveMap.empty _) with
      | Some known =>
          realises permutation (swaps permutation)
          && proves_circuits known (Setting wires scratch ancillas measured) steps
               (lhs ++ suffix permutation k n) rhs
      | None => false
      end
  | None => false
  end.

(** * Soundness *)

Lemma gate_eqb_sound g g' : gate_eqb g g' = true -> g = g'.
Proof.
  assert (Wire := fun x y => proj1 (N.eqb_eq x y)). assert (Wires := same_sound _ Wire).
  destruct g, g'; simpl; intros; try discriminate; conjuncts; f_equal; auto. apply Nat.eqb_eq; auto.
Qed.

Lemma has_sides_sound {A} eqb equal (known : table A) number lhs rhs :
  (forall x y, eqb x y = true -> x = y) -> all_true equal known ->
  has_sides eqb known number lhs rhs = true -> equal lhs rhs.
Proof.
  unfold has_sides. intros Sound Known E. succeeded E. conjuncts.
  apply (same_sound _ Sound) in H, H0. subst. eauto.
Qed.

Section Circuits.
  Context {R : amplitudes}.

  Lemma circuit_step_sound known given sides :
    all_true interchangeable known -> is_well_formed given sides = true -> forall action t t',
    circuit_step known given action t = Some t' -> alike given (contents t) (contents t').
  Proof.
    intros Known Formed action t t' E. destruct action; cbn [circuit_step] in E.
    - apply interchangeable_alike. succeeded E. conjuncts. revert E.
      apply (replace_sound _ gate_eqb_sound _ interchangeable_sym interchangeable_inside).
      apply placed_sound; auto.
      + intros u a b A B. apply N2Nat.inj.
        eapply sets_disjoint; eauto using (distinct_sound _ N.eqb_eq).
      + intros v x _. apply (Known _ _ _ Heqo).
    - apply interchangeable_alike. revert E. apply move_sound; eauto using interchangeable_sym,
        interchangeable_trans, interchangeable_inside, disjoint_gates_sound. easy.
    - destruct t as [before after]. cbn [fst snd] in E. succeeded E. injection E as <-.
      rewrite (without_sound _ gate_eqb_sound _ _ _ Heqo), !contents_app. eapply may_drop_sound; eauto.
    - destruct t as [before after]. cbn [fst snd] in E. succeeded E. injection E as <-.
      rewrite !contents_app. eapply alike_sym, may_drop_sound; eauto.
  Qed.

  Lemma proves_circuits_sound known given steps lhs rhs : all_true interchangeable known ->
    proves_circuits known given steps lhs rhs = true -> alike_with given [] lhs rhs.
  Proof.
    unfold proves_circuits. intros Known E. conjuncts.
    apply (without_scratch given _ H); auto with datatypes. revert H0.
    apply (proves_sound _ gate_eqb_sound); [easy|apply alike_trans|]. eapply circuit_step_sound; eauto.
  Qed.

  Lemma follows_sound words known wires lhs rhs why :
    all_true equivalent words -> all_true interchangeable known ->
    follows words known wires lhs rhs why = true -> interchangeable lhs rhs.
  Proof.
    intros OnWords Known E. destruct why; cbn [follows] in E; conjuncts.
    - eapply lowering_sound, has_sides_sound; eauto using letter_eqb_sound.
    - eapply halving_sound; [|eapply has_sides_sound; eauto using gate_eqb_sound].
      intros Own. apply (fits_touched wires) in Own; auto. lia.
    - intros v. apply (proves_circuits_sound _ _ _ _ _ Known E []). easy.
  Qed.

  Lemma check_circuits_alike wires ancillas permutation k n measured lhs rhs proof :
    check_circuits wires ancillas permutation k n measured lhs rhs proof = true ->
    realises permutation (swaps permutation) = true /\
    forallb (fits wires) (suffix permutation k n) = true /\
    alike_with (Setting wires 0 ancillas measured) [] (lhs ++ suffix permutation k n) rhs.
  Proof.
    unfold check_circuits. intros E. succeeded E. conjuncts. repeat split; auto.
    - unfold proves_circuits, is_well_formed in H0. rewrite 2 forallb_app in H0. conjuncts. auto.
    - refine (proves_circuits_sound _ _ _ _ _ _ H0).
      eapply (perform_keeps _ (all_true interchangeable)); [|eassumption|apply all_true_empty].
      intros [] x y Added Known. cbn [add_circuit_lemma] in Added. succeeded Added.
      injection Added as <-.
      eauto using all_true_add, follows_sound, word_lemmas_sound.
  Qed.

  Lemma probability_as_weight wires measured outcome v :
    probability wires measured outcome v =
      sum_over (span 0 wires) (weight (shows measured outcome) v) 0.
  Proof.
    assert (Same : forall count first,
      map N.of_nat (seq first count) = counting count (N.of_nat first)).
    { induction count; intros first; cbn [seq map counting]; rewrite ?IHcount, ?Nat2N.inj_succ; auto. }
    unfold probability, below. rewrite Same. apply sum_ext. intros s. unfold weight, shows.
    destruct (list_eq_dec _ _ _); reflexivity.
  Qed.
End Circuits.

Theorem check_operators_sound wires ancillas permutation k n lhs rhs proof :
  check_circuits wires ancillas permutation k n None lhs rhs proof = true ->
  operators_equal ancillas permutation k n lhs rhs.
Proof.
  intros E R v Clean s s' Bits. apply check_circuits_alike in E. destruct E as (Realises & _ & E).
  destruct (realises_sound _ _ Realises) as [Apart Through].
  etransitivity; [symmetry; exact (E [] v Clean s')|]. unfold suffix.
  cbn [sum_over observed measured_wires].
  rewrite !evolve_app, <- (evolve_swaps _ Apart (evolve lhs v) s s') by (intros; rewrite Through; auto).
  destruct k; [symmetry; apply (Rmul_1_l ring_laws)|reflexivity].
Qed.

Theorem check_measured_sound wires ancillas permutation k n measured lhs rhs proof :
  check_circuits wires ancillas permutation k n (Some measured) lhs rhs proof = true ->
  measure_alike wires ancillas permutation measured lhs rhs.
Proof.
  intros E R v Clean sources outcome <-. apply check_circuits_alike in E.
  destruct E as (Realises & Fits & E). destruct (realises_sound _ _ Realises) as [Apart Through].
  rewrite !probability_as_weight. etransitivity; [symmetry; exact (E outcome v Clean 0%N)|].
  cbn [sum_over observed measured_wires own_wires]. rewrite evolve_app, weight_after.
  - apply sum_ext. intros s. unfold weight, shows. rewrite map_map, (map_ext _ (bit s)); auto.
    intros w. rewrite <- Through, <- (bit_after_swaps _ Apart s w). f_equal. unfold suffix. clear.
    revert s. induction (flat_map swap_gates _); [destruct k|]; simpl; auto.
  - apply span_distinct.
  - intros g Member. split.
    + apply in_app_iff in Member. rewrite in_flat_map in Member.
      destruct Member as [([a b] & _ & Member)|Member]; [|destruct k]; simpl in Member;
        intuition (subst; auto).
    + rewrite forallb_forall in Fits. destruct (fits_sound _ _ (Fits g Member)) as [Within Own].
      intros w Written. split; auto. apply in_span. split; [lia|].
      apply Within. destruct g; simpl in *; tauto.
Qed.
