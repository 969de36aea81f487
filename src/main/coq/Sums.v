(** Sums over the values of wires, and the gates that leave them as they are. *)
Require Import NArith Ring List Bool.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes Gates.
Import ListNotations.

Definition keeps_basis g := match g with Hadamard _ => false | _ => true end.

(** Where gates without H take a basis state. *)
Definition basis_step g s :=
  match g with Not cs t => if all_set cs s then put s t (negb (bit s t)) else s | _ => s end.

Fixpoint basis_after c s := match c with [] => s | g :: rest => basis_after rest (basis_step g s) end.

Lemma basis_after_put w value c : ~ In w (flat_map touched c) ->
  forall s, basis_after c (put s w value) = put (basis_after c s) w value.
Proof.
  induction c as [|g c IHc]; simpl; auto. rewrite in_app_iff. intros Out s. rewrite <- IHc by tauto.
  f_equal. destruct g as [|cs t|]; simpl in *; auto. rewrite all_set_put, bit_put_other by intuition.
  destruct (all_set cs s); auto. apply put_comm. intuition.
Qed.

Definition ignores (event : N -> bool) w := forall s value, event (put s w value) = event s.

Section Sums.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.
  Open Scope amp_scope.

  Lemma sum_ext ws f f' : (forall s, f s = f' s) -> forall s, sum_over ws f s = sum_over ws f' s.
  Proof. intros E. induction ws; simpl; intros; rewrite ?IHws; auto. Qed.

  Lemma sum_app ws ws' f s : sum_over (ws ++ ws') f s = sum_over ws (sum_over ws' f) s.
  Proof. revert s. induction ws; simpl; intros; rewrite ?IHws; auto. Qed.

  Lemma sum_comm w ws f s : ~ In w ws ->
    sum_over [w] (sum_over ws f) s = sum_over ws (sum_over [w] f) s.
  Proof.
    revert s. induction ws as [|u rest IHrest]; intros s Out; auto. simpl in Out.
    cbn [sum_over] in *. rewrite <- !IHrest, !(put_comm s u w) by tauto. ring.
  Qed.

  (** Sums agree if they do on one of their wires. *)
  Lemma sum_by_wire w ws f f' : NoDup ws -> In w ws ->
    (forall s, sum_over [w] f s = sum_over [w] f' s) -> forall s, sum_over ws f s = sum_over ws f' s.
  Proof.
    intros Distinct Member E. induction Distinct as [|u rest Fresh _ IHrest]; [easy|]. intros s.
    destruct Member as [->|Later]; [|simpl; rewrite !IHrest; auto].
    change (sum_over [w] (sum_over rest f) s = sum_over [w] (sum_over rest f') s).
    rewrite !sum_comm by auto. apply sum_ext, E.
  Qed.

  Lemma sum_beside held w value f ws : ~ In w ws ->
    forall s, sum_over ws (beside held w value f) s = beside held w value (sum_over ws f) s.
  Proof.
    induction ws as [|u rest IHrest]; simpl; auto. intros Out s. rewrite !IHrest by tauto.
    unfold beside. rewrite !bit_put_other, !(put_comm s u w) by tauto. ring.
  Qed.

  Lemma sum_flipped cs t f s : ~ In t cs ->
    sum_over [t] (apply_gate (Not cs t) f) s = sum_over [t] f s.
  Proof.
    intros Out. simpl. rewrite !all_set_put, !bit_put_same, !put_put by auto. cbn [negb].
    cases; arithmetic.
  Qed.

  Lemma sum_evolve w c : ~ In w (flat_map touched c) ->
    forall v s, sum_over [w] (evolve c v) s = evolve c (sum_over [w] v) s.
  Proof.
    induction c as [|g c IHc]; auto. cbn [flat_map evolve]. rewrite in_app_iff. intros Out v s.
    rewrite IHc by tauto. apply evolve_ext. intros x.
    destruct g as [t|cs t|k n cs]; simpl in *;
      rewrite ?all_set_put, ?bit_put_other, ?(put_comm x w t) by intuition; cases; arithmetic.
  Qed.

  (** * Probabilities *)

  Definition weight (event : N -> bool) (v : N -> amplitude) s := if event s then norm (v s) else 0.

  Variable ws : list N.
  Hypothesis distinct_wires : NoDup ws.

  Definition writes_within g := forall w, In w (written g) -> In w ws /\ ~ In w (controls g).

  Lemma weight_step event g v : keeps_basis g = true -> writes_within g -> forall s,
    sum_over ws (weight event (apply_gate g v)) s =
    sum_over ws (weight (fun s => event (basis_step g s)) v) s.
  Proof.
    intros Keeps Within. destruct g as [|cs t|k n cs]; [discriminate| |].
    - destruct (Within t) as [Member Out]; [simpl; auto|]. apply (sum_by_wire t); auto. intros s.
      unfold weight. simpl. rewrite !all_set_put, !bit_put_same, !put_put by auto. cbn [negb].
      destruct (all_set cs s); arithmetic.
    - apply sum_ext. intros s. unfold weight. simpl. destruct (all_set cs s); rewrite ?norm_turn; auto.
  Qed.

  Lemma weight_after c : (forall g, In g c -> keeps_basis g = true /\ writes_within g) ->
    forall event v s, sum_over ws (weight event (evolve c v)) s =
      sum_over ws (weight (fun s => event (basis_after c s)) v) s.
  Proof.
    induction c as [|g c IHc]; simpl; auto. intros Fit event v s. rewrite IHc by auto.
    apply (weight_step (fun s => event (basis_after c s))); apply Fit; auto.
  Qed.

  (** A gate changes no probability of an event that ignores the wire that it writes. *)
  Lemma weight_unseen event g v : writes_within g -> (forall w, In w (written g) -> ignores event w) ->
    forall s, sum_over ws (weight event (apply_gate g v)) s = sum_over ws (weight event v) s.
  Proof.
    intros Within Ignores s. destruct (keeps_basis g) eqn:Keeps.
    - rewrite weight_step by auto. apply sum_ext. intros x. unfold weight.
      destruct g as [|cs t|]; simpl in *; auto. destruct (all_set cs x); rewrite ?Ignores; auto.
    - destruct g as [t| |]; try discriminate. simpl in Ignores.
      apply (sum_by_wire t); auto; [apply Within; simpl; auto|]. intros x.
      unfold weight, norm. simpl. rewrite !Ignores, !bit_put_same, !put_put by auto.
      rewrite !conjugate_mul, conjugate_add, conjugate_sub, conjugate_inv_root2. cases; arithmetic.
  Qed.
End Sums.
