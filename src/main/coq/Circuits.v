(** The checker for circuit certificates, and the theorem that whatever it accepts is true. *)
Require Import NArith List Bool FMapPositive Lia.
From Dyadcert Require Import Meaning Basics Renaming Words Gates Lowering Swaps.
Import ListNotations.

Inductive circuit_step :=
| Place (lemma : positive) (offset : N) (on : list (list N)) (reverse : bool)
| MoveGate (from to : N)
| Idle (g : gate) (offset : N) (insert : bool).

Inductive circuit_lemma :=
| FromWords (number : positive) (lhs rhs : list gate) (q : N) (word : positive)
| FromSteps (number : positive) (lhs rhs : list gate) (steps : list circuit_step).

Definition circuit_table := PositiveMap.t (list gate * list gate).

Definition gate_eqb g g' :=
  match g, g' with
  | Had t, Had t' => N.eqb t t'
  | CX cs t, CX cs' t' => N.eqb t t' && same N.eqb cs cs'
  | CZ cs, CZ cs' => same N.eqb cs cs'
  | _, _ => false
  end.

Definition circuit_step_once (known : circuit_table) (ancillas : list N) step c :=
  match step with
  | Place lemma offset on reverse =>
      let sets w := nth (N.to_nat w) on [] in
      match PositiveMap.find lemma known with
      | Some (lhs, rhs) =>
          if distinct N.eqb (concat on) && forallb (single sets) (flat_map target (lhs ++ rhs))
          then replace gate_eqb offset reverse (map (placed sets) lhs, map (placed sets) rhs) c
          else None
      | None => None
      end
  | MoveGate from to => move gate_eqb disjoint_gates from to c
  | Idle g offset insert =>
      let clean w := existsb (N.eqb w) ancillas && unwritten w (g :: firstn (N.to_nat offset) c) in
      if existsb clean (controls g) then replace gate_eqb offset insert ([g], []) c else None
  end.

Definition proves_circuits known ancillas lhs rhs steps :=
  match perform (circuit_step_once known ancillas) steps lhs with
  | Some last => same gate_eqb last rhs
  | None => false
  end.

Definition add_circuit_lemma (words : word_table) lemma (known : circuit_table) :=
  match lemma with
  | FromWords number lhs rhs q word =>
      match PositiveMap.find word words with
      | Some (w, w') =>
          if can_lower q (lhs ++ rhs)
             && same letter_eqb (lower (range (2 ^ q)) lhs []) w
             && same letter_eqb (lower (range (2 ^ q)) rhs []) w'
          then Some (PositiveMap.add number (lhs, rhs) known)
          else None
      | None => None
      end
  | FromSteps number lhs rhs steps =>
      if proves_circuits known [] lhs rhs steps
      then Some (PositiveMap.add number (lhs, rhs) known)
      else None
  end.

Definition check_circuits ancillas permutation (negated : bool) lhs rhs on_words on_circuits steps :=
  let suffix := flat_map swap_gates (swaps permutation) ++ if negated then [CZ []] else [] in
  match word_lemmas on_words with
  | Some words =>
      match perform (add_circuit_lemma words) on_circuits (PositiveMap.empty _) with
      | Some known =>
          realises permutation (swaps permutation)
          && proves_circuits known ancillas (lhs ++ suffix) rhs steps
      | None => false
      end
  | None => false
  end.

(** * Soundness *)

Definition equal_when_clean ancillas c c' :=
  forall v, (forall w, In w ancillas -> starts_in_0 w v) -> forall s, run c v s = run c' v s.

Lemma gate_eqb_sound g g' : gate_eqb g g' = true -> g = g'.
Proof.
  assert (Wire := fun x y => proj1 (N.eqb_eq x y)). assert (Wires := same_sound _ Wire).
  destruct g, g'; simpl; intros; try discriminate; conjuncts; f_equal; auto.
Qed.

Lemma sets_disjoint (on : list (list N)) : NoDup (concat on) ->
  forall u a b, In u (nth a on []) -> In u (nth b on []) -> a = b.
Proof.
  induction on as [|set rest IHrest]; intros Distinct u a b; [destruct a; easy|]. simpl in Distinct.
  assert (Later : forall k, In u (nth k rest []) -> In u (concat rest)).
  { intros k Member. apply in_concat. destruct (nth_in_or_default k rest []) as [|Empty]; eauto.
    rewrite Empty in Member. easy. }
  destruct a, b; simpl; intros A B; auto; try (exfalso; eapply NoDup_apart; eauto; fail).
  f_equal. eapply IHrest; eauto. clear -Distinct. induction set; auto. inversion Distinct; auto.
Qed.

Lemma interchangeable_sym c c' : interchangeable c c' -> interchangeable c' c.
Proof. intros E v s. auto. Qed.

Lemma idle_sound ancillas g before after :
  existsb (fun w => existsb (N.eqb w) ancillas && unwritten w (g :: before)) (controls g) = true ->
  equal_when_clean ancillas (before ++ [g] ++ after) (before ++ after).
Proof.
  intros E v Clean s. apply existsb_exists in E. destruct E as (w & Control & E). conjuncts.
  apply existsb_exists in H. destruct H as (u & Ancilla & Same). apply N.eqb_eq in Same. subst u.
  apply absent in H0; [|apply N.eqb_refl]. simpl in H0. rewrite in_app_iff in H0.
  rewrite !run_app. apply run_ext. apply (idle_gate w); try tauto. apply stays_in_0; auto.
Qed.

Lemma circuit_step_sound known ancillas step c c' : all_true interchangeable known ->
  circuit_step_once known ancillas step c = Some c' -> equal_when_clean ancillas c c'.
Proof.
  intros Known E. destruct step; cbn [circuit_step_once] in E.
  - intros v _. revert v. change (interchangeable c c'). succeeded E. conjuncts. revert E.
    apply (replace_sound _ gate_eqb_sound _ interchangeable_sym interchangeable_inside).
    apply placed_sound; auto.
    + intros u a b A B. apply N2Nat.inj. eapply sets_disjoint; eauto using distinct_sound, N.eqb_refl.
    + intros v x _. apply (Known _ _ Heqo).
  - intros v _. revert v. change (interchangeable c c'). revert E.
    apply (move_sound _ gate_eqb_sound);
      auto using interchangeable_sym, interchangeable_inside, disjoint_gates_sound; [easy|].
    intros l m k A B v s. rewrite A. apply B.
  - succeeded E. intros v Clean s.
    destruct insert; apply (splice_sound _ gate_eqb_sound) in E; destruct E as (after & E & ->);
      rewrite E at 1; [symmetry|]; apply (idle_sound ancillas); auto.
Qed.

Lemma proves_circuits_sound known ancillas lhs rhs steps : all_true interchangeable known ->
  proves_circuits known ancillas lhs rhs steps = true -> equal_when_clean ancillas lhs rhs.
Proof.
  unfold proves_circuits; intros Known E; succeeded E. apply (same_sound _ gate_eqb_sound) in E.
  subst. eapply (perform_keeps _ (equal_when_clean ancillas lhs)); [|eassumption|easy].
  intros step x y Once So v Clean s. rewrite So by auto. eapply circuit_step_sound; eauto.
Qed.

Lemma add_circuit_lemma_sound words lemma known more : all_true equivalent words ->
  add_circuit_lemma words lemma known = Some more ->
  all_true interchangeable known -> all_true interchangeable more.
Proof.
  intros OnWords E Known. destruct lemma; simpl in E; succeeded E; injection E as <-;
    apply all_true_add; auto.
  - conjuncts. apply (lowering_sound q); auto.
    apply (same_sound _ letter_eqb_sound) in H0, H1. rewrite H0, H1. apply (OnWords _ _ Heqo).
  - intros v. eapply proves_circuits_sound; eauto. easy.
Qed.

Theorem check_circuits_sound ancillas permutation negated lhs rhs on_words on_circuits steps :
  check_circuits ancillas permutation negated lhs rhs on_words on_circuits steps = true ->
  circuits_equal ancillas permutation negated lhs rhs.
Proof.
  unfold check_circuits; intros E. succeeded E. conjuncts. intros v Clean s s' Bits.
  apply proves_circuits_sound in H0.
  - rewrite <- (H0 v Clean), !run_app. destruct negated; simpl; erewrite swaps_sound; eauto.
  - eapply (perform_keeps _ (all_true interchangeable)); [|eassumption|apply all_true_empty].
    eauto using add_circuit_lemma_sound, word_lemmas_sound.
Qed.
