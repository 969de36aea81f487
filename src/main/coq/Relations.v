(** The 25 relations, and their soundness for every n and all distinct indices. *)
Require Import NArith Ring List Bool Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics Amplitudes Renaming.
Import ListNotations.

Inductive name :=
| R1a | R1b | R1c | R2a | R2b | R2c | R2d | R2e | R2f | R3a | R3b | R3c | R3d | R3e | R3f | R3g
| R4a | R4b | R4c | R5a | R6a | R7a | R7b | R7c | R7d.

(** A test compares these rows with the Java checker's. *)
Definition table1 (r : name) (variables : list positive) : option (list letter * list letter) :=
  match r, variables with
  | R1a, [a; b] => Some ([X a b; X a b], [])
  | R1b, [a] => Some ([Neg a; Neg a], [])
  | R1c, [a; b; c; d] => Some ([K a b c d; K a b c d], [])
  | R2a, [a; b; c; d] => Some ([X a b; X c d], [X c d; X a b])
  | R2b, [a; b; c] => Some ([X a b; Neg c], [Neg c; X a b])
  | R2c, [a; b; c; d; e; f] => Some ([X a b; K c d e f], [K c d e f; X a b])
  | R2d, [a; b] => Some ([Neg a; Neg b], [Neg b; Neg a])
  | R2e, [a; b; c; d; e] => Some ([Neg a; K b c d e], [K b c d e; Neg a])
  | R2f, [a; b; c; d; e; f; g; h] => Some ([K a b c d; K e f g h], [K e f g h; K a b c d])
  | R3a, [a; a'; b] => Some ([X a a'; X a b], [X a' b; X a a'])
  | R3b, [a; b; b'] => Some ([X b b'; X a b], [X a b'; X b b'])
  | R3c, [a; b] => Some ([X a b; Neg b], [Neg a; X a b])
  | R3d, [a; a'; b; c; d] => Some ([X a a'; K a b c d], [K a' b c d; X a a'])
  | R3e, [a; b; b'; c; d] => Some ([X b b'; K a b c d], [K a b' c d; X b b'])
  | R3f, [a; b; c; c'; d] => Some ([X c c'; K a b c d], [K a b c' d; X c c'])
  | R3g, [a; b; c; d; d'] => Some ([X d d'; K a b c d], [K a b c d'; X d d'])
  | R4a, [a; b; c; d] => Some ([X a b; K a b c d], [K a b c d; X b d; Neg b; Neg d])
  | R4b, [a; b; c; d] => Some ([X b c; K a b c d], [Neg a; K a b c d; Neg a; K a b c d; Neg a])
  | R4c, [a; b; c; d] => Some ([X c d; K a b c d], [K a b c d; X b d])
  | R5a, [a; b; c; d; e; f] => Some ([K a b c d; K b d e f], [K c d e f; K a b c e])
  | R6a, [a; b; c; d; e; f; g; h] =>
      Some ([Neg a; Neg e; X a e; K e f g h; K a b c d; X d e; K a b c d; K e f g h; X a e; Neg a; Neg e],
            [K e f g h; K a b c d; X d e; K a b c d; K e f g h])
  | _, _ => None
  end.

(** (7d) is corrected: the paper prints it with its exponents exchanged. *)
Definition relation (r : name) (variables : list positive) : option (list letter * list letter) :=
  match r, variables with
  | R7a, [] => Some ([IH; IH], [])
  | R7b, [] => Some ([IH; K 1 2 3 4; IH], [K 1 2 3 4])
  | R7c, [] => Some ([IH; Neg 1; IH], [Neg 1; X 1 2; Neg 1])
  | R7d, [a] =>
      if negb (even a)
      then Some ([IH; X a (a+1); IH], [Neg (a+1)])
      else Some ([IH; X a (a+1); IH], [X a (a+1); K (a-1) a (a+1) (a+2)])
  | _, _ => table1 r variables
  end%positive.

Section Relations.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.

  (** On the indices 1, 2, 3 and so on, both sides are multiplied out. *)
  Ltac multiply_out :=
    apply equivalent_on_support; [reflexivity|]; intros v i Touched;
    apply (nodup_In Pos.eq_dec) in Touched; vm_compute in Touched;
    repeat (destruct Touched as [<-|Touched]; [cbn [apply_word apply_letter Pos.eqb]; arithmetic|]);
    contradiction.

  Definition first_indices (count : nat) := map Pos.of_nat (seq 1 count).

  Lemma table1_is_a_renaming r variables lhs rhs : table1 r variables = Some (lhs, rhs) ->
    exists l r', table1 r (first_indices (length variables)) = Some (l, r') /\
      lhs = map (rename (image variables)) l /\ rhs = map (rename (image variables)) r' /\
      forallb is_local (l ++ r') = true /\ equivalent l r'.
  Proof.
    intros E. destruct r; cbn [table1] in E; try discriminate E; succeeded E; injection E as <- <-;
      do 2 eexists; (split; [vm_compute; reflexivity|]); do 3 (split; [reflexivity|]); multiply_out.
  Qed.

  Lemma table1_sound r variables lhs rhs :
    NoDup variables -> table1 r variables = Some (lhs, rhs) -> equivalent lhs rhs.
  Proof.
    intros Distinct E. destruct (table1_is_a_renaming _ _ _ _ E) as (l & r' & _ & -> & -> & ? & ?).
    apply rename_sound; auto. apply image_injective, Distinct.
  Qed.

  Lemma even_succ i : even (Pos.succ i) = negb (even i).
  Proof. destruct i; reflexivity. Qed.

  Lemma even_mate i : even (mate i) = negb (even i).
  Proof. destruct i as [|[]|]; reflexivity. Qed.

  Lemma mate_mate i : mate (mate i) = i.
  Proof.
    unfold mate at 1. rewrite even_mate. unfold mate. destruct (even i) eqn:E; cbn [negb]; [|lia].
    destruct i; try discriminate; lia.
  Qed.

  Lemma IH_twice : equivalent [IH; IH] [].
  Proof.
    intros v i. cbn [apply_word apply_letter]. rewrite even_mate, mate_mate.
    destruct (even i); cbn [negb]; arithmetic.
  Qed.

  (** IH mixes a with b, where a is the odd one. *)
  Definition paired a b := even a = false /\ even b = true /\ mate a = b /\ mate b = a.

  Lemma paired_succ a b : even a = false -> b = Pos.succ a -> paired a b.
  Proof.
    intros Odd ->. unfold paired, mate. rewrite even_succ, Odd. cbn [negb]. intuition lia.
  Qed.

  Ltac pair_cases i a b :=
    destruct (Pos.eq_dec i a) as [->|?]; [|destruct (Pos.eq_dec i b) as [->|?]; [|
      assert (mate i <> a) by (generalize (mate_mate i); congruence);
      assert (mate i <> b) by (generalize (mate_mate i); congruence)]].

  Ltac conjugate_out :=
    cbn [apply_word apply_letter]; rewrite ?even_mate, ?mate_mate;
    repeat match goal with
           | E : mate _ = _ |- _ => rewrite E
           | E : even _ = _ |- _ => rewrite E
           | |- context [Pos.eqb ?x ?x] => rewrite (Pos.eqb_refl x)
           | |- context [Pos.eqb ?x ?y] => rewrite (proj2 (Pos.eqb_neq x y)) by congruence
           end;
    try match goal with |- context [even ?i] => destruct (even i) end; cbn [negb]; arithmetic.

  Lemma on_one_pair a b : paired a b ->
    equivalent [IH; Neg a; IH] [Neg a; X a b; Neg a] /\ equivalent [IH; X a b; IH] [Neg b].
  Proof. intros (? & ? & ? & ?). split; intros v i; pair_cases i a b; conjugate_out. Qed.

  Lemma on_two_pairs a b c d : paired a b -> paired c d -> a <> c -> b <> d ->
    equivalent [IH; K a b c d; IH] [K a b c d] /\ equivalent [IH; X b c; IH] [X b c; K a b c d].
  Proof.
    intros (? & ? & ? & ?) (? & ? & ? & ?) ? ?.
    split; intros v i; (pair_cases i a b; [| |pair_cases i c d]); conjugate_out.
  Qed.

  Theorem relation_sound r variables lhs rhs :
    NoDup variables -> relation r variables = Some (lhs, rhs) -> equivalent lhs rhs.
  Proof.
    intros Distinct E.
    destruct r; try (eapply table1_sound; [exact Distinct|]; cbn [relation] in E; exact E);
      cbn [relation table1] in E; succeeded E; injection E as <- <-.
    - apply IH_twice.
    - apply on_two_pairs; try apply paired_succ; easy.
    - apply on_one_pair, paired_succ; reflexivity.
    - apply on_one_pair, paired_succ; [destruct (even p); easy|lia].
    - assert (Even : even p = true) by (destruct (even p); easy).
      assert (Above : (1 < p)%positive) by (destruct p; try discriminate; lia).
      apply on_two_pairs; try apply paired_succ; try lia.
      + rewrite <- Pos.pred_sub. generalize (even_mate p). unfold mate. rewrite Even. auto.
      + rewrite Pos.add_1_r, even_succ, Even. reflexivity.
  Qed.
End Relations.
