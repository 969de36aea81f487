(** The checker for word certificates, and the theorem that whatever it accepts is true. *)
Require Import ZArith List Bool FMapPositive.
From Dyadcert Require Import Meaning PhaseMeaning Basics Tape Renaming Relations.
Import ListNotations.

(** An empty list of targets is the identity. *)
Inductive word_action :=
| ByRelation (r : name) (variables : list positive) (reverse : bool)
| ByLemma (lemma : positive) (targets : list positive) (reverse : bool)
| MoveLetter (distance : Z).

Inductive word_lemma :=
  WordLemma (number : positive) (lhs rhs : list letter) (steps : list (Z * word_action)).

Definition letter_eqb l m :=
  match l, m with
  | Neg a, Neg a' => Pos.eqb a a'
  | X a b, X a' b' => Pos.eqb a a' && Pos.eqb b b'
  | K a b c d, K a' b' c' d' => Pos.eqb a a' && Pos.eqb b b' && Pos.eqb c c' && Pos.eqb d d'
  | IH, IH => true
  | _, _ => false
  end.

Definition disjoint_letters l m := is_local l && is_local m && apart Pos.eqb (indices l) (indices m).

Definition word_step (known : table letter) (action : word_action) t :=
  match action with
  | ByRelation r variables reverse =>
      match relation r variables with
      | Some (lhs, rhs) =>
          if distinct Pos.eqb variables then replace letter_eqb reverse lhs rhs t else None
      | None => None
      end
  | ByLemma lemma targets reverse =>
      match PositiveMap.find lemma known, targets with
      | Some (lhs, rhs), [] => replace letter_eqb reverse lhs rhs t
      | Some (lhs, rhs), _ =>
          let renamed := map (rename (image targets)) in
          if increasing_from 1 targets && forallb is_local (lhs ++ rhs)
          then replace letter_eqb reverse (renamed lhs) (renamed rhs) t
          else None
      | None, _ => None
      end
  | MoveLetter distance => move disjoint_letters distance t
  end.

Definition proves_words known := proves letter_eqb (word_step known).

Definition add_word_lemma (lemma : word_lemma) (known : table letter) :=
  let (number, lhs, rhs, steps) := lemma in
  if proves_words known steps lhs rhs then Some (PositiveMap.add number (lhs, rhs) known) else None.

Definition word_lemmas lemmas := perform add_word_lemma lemmas (PositiveMap.empty _).

Record word_proof :=
  WordProof { word_proof_lemmas : list word_lemma; word_proof_steps : list (Z * word_action) }.

Definition check_words n lhs rhs (proof : word_proof) :=
  let (lemmas, steps) := proof in
  match word_lemmas lemmas with
  | Some known => forallb (letter_within n) (lhs ++ rhs) && proves_words known steps lhs rhs
  | None => false
  end.

Lemma letter_eqb_sound l m : letter_eqb l m = true -> l = m.
Proof.
  destruct l, m; simpl; intros; try discriminate; auto; conjuncts; f_equal; apply Pos.eqb_eq; auto.
Qed.

Section Words.
  Context {R : amplitudes}.

  Lemma act_reads l u v i : is_local l = true ->
    (forall k, In k (i :: indices l) -> u k = v k) -> apply_letter l u i = apply_letter l v i.
  Proof. destruct l; simpl; intros Local E; try discriminate; rewrite !E by tauto; reflexivity. Qed.

  Lemma disjoint_letters_sound l m : disjoint_letters l m = true -> equivalent [l; m] [m; l].
  Proof.
    unfold disjoint_letters; intros E v i; conjuncts. simpl.
    assert (Apart := apart_sound _ Pos.eqb_eq _ _ H0).
    destruct (in_dec Pos.eq_dec i (indices l)).
    - rewrite (act_elsewhere m) by auto. apply act_reads; auto.
      intros k [<-|]; apply act_elsewhere; auto.
    - rewrite (act_elsewhere l) by auto. symmetry. apply act_reads; auto.
      intros k [<-|]; apply act_elsewhere; auto. intros Shared. eapply Apart; eauto.
  Qed.

  Lemma word_step_sound known : all_true equivalent known -> forall action t t',
    word_step known action t = Some t' -> equivalent (contents t) (contents t').
  Proof.
    assert (Replace := replace_sound _ letter_eqb_sound _ equivalent_sym equivalent_inside).
    intros Known action t t' E. destruct action; cbn [word_step] in E.
    - succeeded E. eapply Replace; [|exact E].
      eapply relation_sound; eauto using (distinct_sound _ Pos.eqb_eq).
    - destruct (PositiveMap.find lemma known) as [[lhs rhs]|] eqn:Found; [|discriminate].
      apply Known in Found. succeeded E; (eapply Replace; [|exact E]); auto. conjuncts.
      apply rename_sound; auto. eapply image_injective, increasing_sound; eauto.
    - revert E. apply move_sound; eauto using equivalent_sym,
        equivalent_trans, equivalent_inside, disjoint_letters_sound. easy.
  Qed.

  Lemma proves_words_sound known steps lhs rhs :
    all_true equivalent known -> proves_words known steps lhs rhs = true -> equivalent lhs rhs.
  Proof.
    intros Known. apply (proves_sound _ letter_eqb_sound); [easy|apply equivalent_trans|].
    apply word_step_sound, Known.
  Qed.

  Lemma word_lemmas_sound lemmas known : word_lemmas lemmas = Some known -> all_true equivalent known.
  Proof.
    intros E. eapply (perform_keeps _ (all_true equivalent)); [|exact E|apply all_true_empty].
    intros [] x y Added Known. simpl in Added. succeeded Added. injection Added as <-.
    eauto using all_true_add, proves_words_sound.
  Qed.

  Lemma check_words_equivalent n lhs rhs proof : check_words n lhs rhs proof = true ->
    forallb (letter_within n) (lhs ++ rhs) = true /\ equivalent lhs rhs.
  Proof.
    unfold check_words; intros E; succeeded E; conjuncts.
    eauto using proves_words_sound, word_lemmas_sound.
  Qed.
End Words.
