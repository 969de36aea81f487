(** The checker for word certificates, and the theorem that whatever it accepts is true. *)
Require Import NArith List Bool FMapPositive.
From Dyadcert Require Import Meaning Basics Renaming Relations.
Import ListNotations.

(** Lemmas are known by number. An empty list of indices is the identity. *)
Inductive word_step :=
| ByRelation (r : name) (offset : N) (variables : list positive) (reverse : bool)
| ByLemma (lemma : positive) (offset : N) (targets : list positive) (reverse : bool)
| MoveLetter (from to : N).

Inductive word_lemma := WordLemma (number : positive) (lhs rhs : list letter) (steps : list word_step).

Definition word_table := PositiveMap.t (list letter * list letter).

Definition letter_eqb l m :=
  match l, m with
  | Neg a, Neg a' => Pos.eqb a a'
  | X a b, X a' b' => Pos.eqb a a' && Pos.eqb b b'
  | K a b c d, K a' b' c' d' => Pos.eqb a a' && Pos.eqb b b' && Pos.eqb c c' && Pos.eqb d d'
  | IH, IH => true
  | _, _ => false
  end.

Definition disjoint_letters l m :=
  is_local l && is_local m && distinct Pos.eqb (indices l ++ indices m).

Definition word_step_once (known : word_table) (step : word_step) (w : list letter) :=
  match step with
  | ByRelation r offset variables reverse =>
      match relation r variables with
      | Some sides =>
          if distinct Pos.eqb variables then replace letter_eqb offset reverse sides w else None
      | None => None
      end
  | ByLemma lemma offset targets reverse =>
      match PositiveMap.find lemma known, targets with
      | Some sides, [] => replace letter_eqb offset reverse sides w
      | Some (lhs, rhs), _ =>
          let renamed := map (rename (image targets)) in
          if distinct Pos.eqb targets && forallb is_local (lhs ++ rhs)
          then replace letter_eqb offset reverse (renamed lhs, renamed rhs) w
          else None
      | None, _ => None
      end
  | MoveLetter from to => move letter_eqb disjoint_letters from to w
  end.

Definition proves_words known lhs rhs steps :=
  match perform (word_step_once known) steps lhs with
  | Some last => same letter_eqb last rhs
  | None => false
  end.

Definition add_word_lemma (lemma : word_lemma) (known : word_table) :=
  let (number, lhs, rhs, steps) := lemma in
  if proves_words known lhs rhs steps then Some (PositiveMap.add number (lhs, rhs) known) else None.

Definition word_lemmas lemmas := perform add_word_lemma lemmas (PositiveMap.empty _).

Definition check_words n lhs rhs lemmas steps :=
  match word_lemmas lemmas with
  | Some known => forallb (letter_within n) (lhs ++ rhs) && proves_words known lhs rhs steps
  | None => false
  end.

(** * Soundness *)

Definition all_true {A} (equal : A -> A -> Prop) (known : PositiveMap.t (A * A)) :=
  forall number sides, PositiveMap.find number known = Some sides -> equal (fst sides) (snd sides).

Lemma all_true_empty {A} (equal : A -> A -> Prop) : all_true equal (PositiveMap.empty _).
Proof. intros number sides. rewrite PositiveMap.gempty. discriminate. Qed.

Lemma all_true_add {A} (equal : A -> A -> Prop) known number lhs rhs :
  all_true equal known -> equal lhs rhs -> all_true equal (PositiveMap.add number (lhs, rhs) known).
Proof.
  intros Known E other sides. destruct (Pos.eq_dec other number) as [->|].
  - rewrite PositiveMap.gss. intros [= <-]. exact E.
  - rewrite PositiveMap.gso by auto. apply Known.
Qed.

Lemma letter_eqb_sound l m : letter_eqb l m = true -> l = m.
Proof.
  destruct l, m; simpl; intros; try discriminate; auto; conjuncts; f_equal; apply Pos.eqb_eq; auto.
Qed.

Lemma equivalent_sym w w' : equivalent w w' -> equivalent w' w.
Proof. intros E v i. auto. Qed.

Lemma equivalent_trans w w' w'' : equivalent w w' -> equivalent w' w'' -> equivalent w w''.
Proof. intros E E' v i. rewrite E. apply E'. Qed.

Lemma act_reads l u v i : is_local l = true ->
  (forall k, In k (i :: indices l) -> u k = v k) -> act l u i = act l v i.
Proof. destruct l; simpl; intros Local E; try discriminate; rewrite !E by tauto; reflexivity. Qed.

Lemma NoDup_apart {A} (l m : list A) x : NoDup (l ++ m) -> In x l -> ~ In x m.
Proof.
  induction l; simpl; [tauto|]. inversion 1; subst. rewrite in_app_iff in *. intuition congruence.
Qed.

Lemma disjoint_letters_sound l m : disjoint_letters l m = true -> equivalent [l; m] [m; l].
Proof.
  unfold disjoint_letters; intros E v i; conjuncts. simpl.
  assert (Apart := fun x => NoDup_apart _ _ x (distinct_sound _ _ Pos.eqb_refl H0)).
  destruct (in_dec Pos.eq_dec i (indices l)).
  - rewrite (act_elsewhere m) by auto. apply act_reads; auto.
    intros k [<-|]; apply act_elsewhere; auto.
  - rewrite (act_elsewhere l) by auto. symmetry. apply act_reads; auto.
    intros k [<-|]; apply act_elsewhere; auto. intros Shared. eapply Apart; eauto.
Qed.

Lemma word_step_sound known step w w' :
  all_true equivalent known -> word_step_once known step w = Some w' -> equivalent w w'.
Proof.
  assert (Replace := replace_sound _ letter_eqb_sound _ equivalent_sym equivalent_inside).
  intros Known E. destruct step; cbn [word_step_once] in E.
  - succeeded E. destruct p. eapply Replace; [|exact E].
    eapply relation_sound; eauto using distinct_sound, Pos.eqb_refl.
  - destruct (PositiveMap.find lemma known) as [[lhs rhs]|] eqn:Found; [|discriminate].
    apply Known in Found. succeeded E; (eapply Replace; [|exact E]); auto. conjuncts.
    apply rename_sound; auto. apply image_injective. eauto using distinct_sound, Pos.eqb_refl.
  - revert E. apply (move_sound _ letter_eqb_sound); eauto using equivalent_sym,
      equivalent_trans, equivalent_inside, disjoint_letters_sound. easy.
Qed.

Lemma proves_words_sound known lhs rhs steps :
  all_true equivalent known -> proves_words known lhs rhs steps = true -> equivalent lhs rhs.
Proof.
  unfold proves_words; intros Known E; succeeded E. apply (same_sound _ letter_eqb_sound) in E.
  subst. eapply (perform_keeps _ (equivalent lhs)); [|eassumption|easy].
  eauto using equivalent_trans, word_step_sound.
Qed.

Lemma word_lemmas_sound lemmas known : word_lemmas lemmas = Some known -> all_true equivalent known.
Proof.
  intros E. eapply (perform_keeps _ (all_true equivalent)); [|exact E|apply all_true_empty].
  intros [] x y Added Known. simpl in Added. succeeded Added. injection Added as <-.
  eauto using all_true_add, proves_words_sound.
Qed.

Theorem check_words_sound n lhs rhs lemmas steps :
  check_words n lhs rhs lemmas steps = true -> words_equal n lhs rhs.
Proof.
  unfold check_words; intros E; succeeded E; conjuncts. split; auto.
  intros v i _. eapply proves_words_sound; eauto using word_lemmas_sound.
Qed.
