(** Circuits whose halvings are equal are equal. Each replacement acts as its gate does while the
    extra wire holds [root n] |0> + |1>, and leaves it so. *)
Require Import NArith Arith Ring List Bool.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes Gates.
Import ListNotations.

Fixpoint in_lowest_terms (k : positive) (n : nat) :=
  match k, n with xO k, S n => in_lowest_terms k n | _, _ => Phase (Npos k) n end.

(** The largest denominator is 2^finest, and b is the extra wire. *)
Definition halve_gate (finest : nat) (b : N) g :=
  match g with
  | Phase (Npos k) (S n) cs =>
      if Nat.eqb (S n) finest
      then match Pos.pred_N k with N0 => [] | Npos rest => [in_lowest_terms rest (S n) cs] end
           ++ [Phase 1 n (cs ++ [b]); Not cs b]
      else [g]
  | Hadamard _ =>
      if Nat.eqb finest 2
      then [g; Hadamard b; Phase 3 1 [b]; Hadamard b; Phase 1 1 [b]; Hadamard b]
      else [g]
  | _ => [g]
  end.

Definition finest_angle := fold_right (fun g m => match g with Phase _ n _ => max n m | _ => m end) O.

Section Halving.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.

  Definition catalyst n (value : bool) := if value then amp_1 else root n.

  Lemma in_lowest_terms_sound cs v s k : forall n,
    apply_gate (in_lowest_terms k n cs) v s = apply_gate (Phase (Npos k) n cs) v s.
  Proof.
    induction k; intros [|n]; try reflexivity. cbn [in_lowest_terms]. rewrite IHk.
    cbn [apply_gate]. rewrite <- (turn_double (Npos k)). reflexivity.
  Qed.

  Lemma kickback n b value cs v s : ~ In b cs ->
    evolve [Phase 1 n (cs ++ [b]); Not cs b] (beside (catalyst (S n)) b value v) s =
    beside (catalyst (S n)) b value (apply_gate (Phase 1 (S n) cs) v) s.
  Proof.
    intros Out.
    assert (Both : forall x, all_set (cs ++ [b]) x = all_set cs x && bit x b)
      by (intros; unfold all_set; rewrite forallb_app; simpl; rewrite andb_true_r; reflexivity).
    unfold beside. cbn [evolve apply_gate].
    rewrite !Both, !all_set_put, !bit_put_same, !put_put by auto.
    destruct (all_set cs s), (bit s b); cbn; rewrite <- ?(root_squared n); arithmetic.
  Qed.

  Lemma correction_is_idle b value v s :
    evolve [Hadamard b; Phase 3 1 [b]; Hadamard b; Phase 1 1 [b]; Hadamard b]
      (beside (catalyst 2) b value v) s = beside (catalyst 2) b value v s.
  Proof.
    unfold beside. cbn [evolve apply_gate all_set forallb]. rewrite !put_put, !bit_put_same.
    destruct (bit s b); cbn; rewrite root_2; ring [two_halves i_squared].
  Qed.

  Lemma halve_gate_sound finest b value g v s : ~ In b (touched g) ->
    evolve (halve_gate finest b g) (beside (catalyst finest) b value v) s =
    beside (catalyst finest) b value (apply_gate g v) s.
  Proof.
    intros Out. assert (Itself := fun s => gate_beside (catalyst finest) b value g v s Out).
    destruct g as [t|cs t|[|k] [|n] cs]; try apply Itself; unfold halve_gate.
    - destruct (Nat.eqb_spec finest 2) as [->|]; [|apply Itself].
      rewrite <- correction_is_idle. revert s.
      exact (evolve_ext [Hadamard b; Phase 3 1 [b]; Hadamard b; Phase 1 1 [b]; Hadamard b] _ _ Itself).
    - destruct (Nat.eqb_spec (S n) finest) as [<-|]; [|apply Itself]. rewrite evolve_app.
      rewrite evolve_ext
        with (v := beside (catalyst (S n)) b value (apply_gate (Phase (Pos.pred_N k) (S n) cs) v)).
      + rewrite kickback by exact Out. unfold beside. cbn [apply_gate].
        rewrite <- (N.succ_pos_pred k), turn_succ. change (turn 1 (S n)) with (root (S n) * 1)%amp.
        cases; arithmetic.
      + intros x. rewrite <- gate_beside by exact Out.
        destruct (Pos.pred_N k); [cbn; cases; arithmetic|apply in_lowest_terms_sound].
  Qed.

  Lemma halve_sound finest b value c : ~ In b (flat_map touched c) -> forall v s,
    evolve (flat_map (halve_gate finest b) c) (beside (catalyst finest) b value v) s =
    beside (catalyst finest) b value (evolve c v) s.
  Proof.
    induction c as [|g c IHc]; simpl; auto. rewrite in_app_iff. intros Out v s.
    rewrite evolve_app, <- IHc by tauto. apply evolve_ext. intros. apply halve_gate_sound. tauto.
  Qed.

  Theorem halving_sound finest b c c' : ~ In b (flat_map touched (c ++ c')) ->
    interchangeable (flat_map (halve_gate finest b) c) (flat_map (halve_gate finest b) c') ->
    interchangeable c c'.
  Proof.
    rewrite flat_map_app, in_app_iff. intros Out E v s.
    specialize (E (beside (catalyst finest) b (bit s b) v) (put s b true)).
    rewrite !halve_sound in E by tauto. unfold beside in E.
    rewrite bit_put_same, put_put, put_bit in E. cbn in E. rewrite !(Rmul_1_l ring_laws) in E. exact E.
  Qed.
End Halving.
