(** The swaps that stand for a claim's permutation, and the proof that they carry it out. *)
Require Import NArith List Bool Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Gates Sums.
Import ListNotations.

Definition transposed (swap : N * N) w :=
  if N.eqb w (fst swap) then snd swap else if N.eqb w (snd swap) then fst swap else w.

(** For each wire a in turn, while b = d[a] is not a: swap a and b, and exchange d[a] with d[b]. *)
Fixpoint swaps_from (fuel : nat) (a : N) (d : list N) : list (N * N) :=
  match fuel with
  | O => []
  | S fuel =>
      let b := destination d a in
      if N.eqb a b then swaps_from fuel (N.succ a) d
      else (a, b) :: swaps_from fuel a (map (transposed (b, destination d b)) d)
  end.

Definition swaps permutation := swaps_from (2 * length permutation) 0 permutation.

Definition swap_gates (swap : N * N) := let (a, b) := swap in [Not [b] a; Not [a] b; Not [b] a].

Fixpoint through list w :=
  match list with [] => w | swap :: rest => through rest (transposed swap w) end.

(** The list above is not believed either. *)
Definition realises permutation list :=
  let count := N.of_nat (length permutation) in
  forallb (fun '(a, b) => negb (N.eqb a b) && N.ltb a count && N.ltb b count) list
  && forallb (fun w => N.eqb (through list w) (destination permutation w)) (span 0 count).

Lemma evolve_swap {R : amplitudes} a b v s : a <> b ->
  evolve (swap_gates (a, b)) v (put (put s a (bit s b)) b (bit s a)) = v s.
Proof.
  intros Apart. assert (E := proj2 (N.eqb_neq a b) Apart).
  assert (E' : N.eqb b a = false) by (apply N.eqb_neq; auto).
  cbn [swap_gates evolve apply_gate all_set forallb].
  repeat (rewrite ?bit_put, ?N.eqb_refl, ?E, ?E').
  destruct (bit s a) eqn:A, (bit s b) eqn:B; cbn [andb negb]; f_equal; bitwise.
Qed.

Lemma evolve_swaps {R : amplitudes} list : (forall a b, In (a, b) list -> a <> b) ->
  forall v s s', (forall w, bit s' (through list w) = bit s w) ->
  evolve (flat_map swap_gates list) v s' = v s.
Proof.
  induction list as [|[a b] rest IHrest]; intros Apart v s s' Bits.
  - simpl. f_equal. apply N.bits_inj. exact Bits.
  - assert (a <> b) by (apply Apart; simpl; auto).
    cbn [flat_map]. rewrite evolve_app, <- (evolve_swap a b v s) by auto.
    apply IHrest; [simpl in Apart; eauto|]. intros w. specialize (Bits (transposed (a, b) w)).
    revert Bits. simpl. unfold transposed. simpl. rewrite !bit_put, (N.eqb_sym b w), (N.eqb_sym a w).
    destruct (N.eqb_spec w a), (N.eqb_spec w b); subst;
      repeat match goal with |- context [N.eqb ?x ?y] => destruct (N.eqb_spec x y) end; congruence.
Qed.

Lemma realises_sound permutation list : realises permutation list = true ->
  (forall a b, In (a, b) list -> a <> b) /\ forall w, through list w = destination permutation w.
Proof.
  unfold realises. set (count := N.of_nat (length permutation)). intros E. conjuncts.
  rewrite forallb_forall in H, H0.
  assert (Within : forall a b, In (a, b) list -> a <> b /\ (a < count)%N /\ (b < count)%N).
  { intros a b Member. apply H in Member. conjuncts.
    rewrite <- N.eqb_neq, <- !N.ltb_lt, <- negb_true_iff. auto. }
  split; [intros; eapply Within; eauto|]. intros w.
  destruct (N.lt_ge_cases w count) as [Low|High]; [apply N.eqb_eq, H0, in_span; lia|].
  unfold destination. rewrite nth_overflow by (unfold count in High; lia). clear H H0.
  induction list as [|[a b] rest IHrest]; simpl in *; auto.
  destruct (Within a b) as (_ & ? & ?); auto. unfold transposed; simpl.
  destruct (N.eqb_spec w a), (N.eqb_spec w b); try lia. auto.
Qed.

Lemma bit_after_swaps list : (forall a b, In (a, b) list -> a <> b) ->
  forall s w, bit (basis_after (flat_map swap_gates list) s) (through list w) = bit s w.
Proof.
  induction list as [|[a b] rest IHrest]; intros Apart s w; [reflexivity|].
  assert (a <> b) by (apply Apart; simpl; auto).
  cbn [flat_map swap_gates app basis_after through]. rewrite IHrest by (simpl in Apart; eauto).
  unfold transposed. cbn [fst snd basis_step all_set forallb].
  destruct (bit s a) eqn:A, (bit s b) eqn:B;
    repeat (rewrite ?bit_put_same, ?A, ?B; rewrite ?bit_put_other by auto; cbn [andb negb]);
    destruct (N.eqb_spec w a), (N.eqb_spec w b); subst;
    repeat (rewrite ?bit_put_same; rewrite ?bit_put_other by auto); congruence.
Qed.
