(** Gates on other wires commute, and a gate that a clean wire controls does nothing. *)
Require Import NArith Ring List Bool Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes.
Import ListNotations.

Definition written g := match g with Hadamard t | Not _ t => [t] | Phase _ _ _ => [] end.
Definition controls g := match g with Not cs _ | Phase _ _ cs => cs | Hadamard _ => [] end.
Definition touched g := match g with Hadamard t => [t] | Not cs t => t :: cs | Phase _ _ cs => cs end.

(** A well-formed gate on the wires below the count. *)
Definition fits count g :=
  forallb (fun w => N.ltb w count) (touched g) && apart N.eqb (written g) (controls g).

Definition disjoint_gates g :=
  let mine := touched g in fun g' => apart N.eqb (touched g') mine.

Definition spares w g :=
  match g with Hadamard t | Not _ t => negb (N.eqb w t) | Phase _ _ _ => true end.

Lemma fits_sound count g : fits count g = true ->
  (forall w, In w (touched g) -> (w < count)%N) /\ forall w, In w (written g) -> ~ In w (controls g).
Proof.
  unfold fits; intros E; conjuncts. split; [|apply (apart_sound _ N.eqb_eq); auto].
  intros w Own. apply N.ltb_lt. exact (proj1 (forallb_forall _ _) H w Own).
Qed.

Lemma fits_touched count c w :
  forallb (fits count) c = true -> In w (flat_map touched c) -> (w < count)%N.
Proof.
  rewrite forallb_forall, in_flat_map. intros Fits (g & Member & Own). eapply fits_sound; eauto.
Qed.

Lemma bit_put s w value u : bit (put s w value) u = if N.eqb w u then value else bit s u.
Proof.
  unfold bit, put. destruct value; rewrite ?N.setbit_eqb, ?N.clearbit_eqb;
    destruct (N.eqb w u), (N.testbit s u); reflexivity.
Qed.

Arguments put : simpl never.

Ltac bitwise :=
  apply N.bits_inj; intros ?u; change N.testbit with bit; rewrite ?bit_put;
  repeat match goal with |- context [N.eqb ?a ?b] => destruct (N.eqb_spec a b) end; congruence.

Lemma bit_put_same s w value : bit (put s w value) w = value.
Proof. rewrite bit_put, N.eqb_refl. reflexivity. Qed.

Lemma bit_put_other s w value u : w <> u -> bit (put s w value) u = bit s u.
Proof. intros. rewrite bit_put. destruct (N.eqb_spec w u); congruence. Qed.

Lemma put_put s w a b : put (put s w a) w b = put s w b.
Proof. bitwise. Qed.

Lemma put_bit s w : put s w (bit s w) = s.
Proof. bitwise. Qed.

Lemma put_comm s w u a b : w <> u -> put (put s w a) u b = put (put s u b) w a.
Proof. intros. bitwise. Qed.

Lemma all_set_put cs s w value : ~ In w cs -> all_set cs (put s w value) = all_set cs s.
Proof. induction cs; simpl; intros; auto. rewrite bit_put_other, IHcs; auto. Qed.

Section Gates.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.

  Definition interchangeable c c' := forall v s, evolve c v s = evolve c' v s.

  Lemma interchangeable_sym c c' : interchangeable c c' -> interchangeable c' c.
  Proof. intros E v s. auto. Qed.

  Lemma interchangeable_trans c c' c'' :
    interchangeable c c' -> interchangeable c' c'' -> interchangeable c c''.
  Proof. intros E E' v s. rewrite E. apply E'. Qed.

  Lemma evolve_app c c' v : evolve (c ++ c') v = evolve c' (evolve c v).
  Proof. revert v; induction c; simpl; auto. Qed.

  Lemma evolve_ext c : forall u v, (forall s, u s = v s) -> forall s, evolve c u s = evolve c v s.
  Proof.
    induction c as [|g c IHc]; simpl; auto. intros u v E. apply IHc.
    intros s; destruct g; simpl; rewrite !E; reflexivity.
  Qed.

  Lemma interchangeable_inside p c c' q :
    interchangeable c c' -> interchangeable (p ++ c ++ q) (p ++ c' ++ q).
  Proof. intros E v s. rewrite !evolve_app. apply evolve_ext. apply E. Qed.

  Lemma disjoint_gates_sound g g' : disjoint_gates g g' = true -> interchangeable [g; g'] [g'; g].
  Proof.
    intros E v s. assert (Apart := apart_sound _ N.eqb_eq _ _ E). unfold not in Apart. clear E.
    destruct g as [t|cs t|k n cs], g' as [t'|cs' t'|k' n' cs']; simpl in *;
      try (assert (t <> t') by (intros <-; eauto); rewrite !(put_comm s t' t) by auto);
      repeat rewrite all_set_put by (intro; eauto); repeat rewrite bit_put_other by auto;
      cases; arithmetic.
  Qed.

  Lemma stays_clean w c : (forall g, In g c -> spares w g = true) ->
    forall v, clean w v -> clean w (evolve c v).
  Proof.
    induction c as [|g c IHc]; simpl; auto. intros Spared v Clean. apply IHc; auto. intros s One.
    specialize (Spared g (or_introl eq_refl)).
    destruct g as [t|cs t|k n cs]; simpl in *; rewrite ?negb_true_iff, ?N.eqb_neq in Spared;
      repeat rewrite Clean by (rewrite ?bit_put_other by auto; exact One); cases; arithmetic.
  Qed.

  Lemma idle_gate w g v : In w (controls g) -> spares w g = true -> clean w v ->
    forall s, apply_gate g v s = v s.
  Proof.
    intros Control Spared Clean s. destruct g as [t|cs t|k n cs]; simpl in *; [tauto| |];
      rewrite ?negb_true_iff, ?N.eqb_neq in Spared; destruct (all_set cs s) eqn:All; auto;
      assert (One := proj1 (forallb_forall _ _) All w Control);
      rewrite !Clean by (rewrite ?bit_put_other; auto); arithmetic.
  Qed.

  (** The part of v in which wire w has the value, with the state [held] put on that wire. *)
  Definition beside (held : bool -> amplitude) w value (v : N -> amplitude) s :=
    amp_mul (held (bit s w)) (v (put s w value)).

  Lemma gate_beside held w value g v s : ~ In w (touched g) ->
    apply_gate g (beside held w value v) s = beside held w value (apply_gate g v) s.
  Proof.
    unfold beside. destruct g as [t|cs t|k n cs]; simpl; intros Out;
      rewrite ?all_set_put, ?bit_put_other, ?(put_comm s w t) by auto; cases; arithmetic.
  Qed.

  Lemma evolve_beside held w value c : ~ In w (flat_map touched c) ->
    forall v s, evolve c (beside held w value v) s = beside held w value (evolve c v) s.
  Proof.
    induction c as [|g c IHc]; simpl; auto. rewrite in_app_iff. intros Out v s.
    rewrite <- IHc by tauto. apply evolve_ext. intros. apply gate_beside. tauto.
  Qed.
End Gates.
