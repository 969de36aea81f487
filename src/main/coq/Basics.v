(** Arithmetic, and the list operations that steps on words and on circuits share. *)
Require Import NArith Qcanon Field List Bool Lia.
From Dyadcert Require Import Meaning.
Import ListNotations.

Lemma num_ext x y : rational x = rational y -> irrational x = irrational y -> x = y.
Proof. destruct x, y; simpl; congruence. Qed.

Ltac arithmetic :=
  reflexivity ||
  (apply num_ext; lazy [half sub add neg over_root2 zero rational irrational];
   field; discriminate).

(** Splits a hypothesis that a conjunction of booleans holds. *)
Ltac conjuncts :=
  repeat match goal with H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H end.

(** Follows a hypothesis that a chain of tests returned something. *)
Ltac succeeded H :=
  repeat match type of H with
         | match ?test with _ => _ end = _ => destruct test eqn:?; try discriminate H
         end.

Section Lists.
  Context {A : Type} (eqb : A -> A -> bool).
  Hypothesis eqb_sound : forall x y, eqb x y = true -> x = y.

  Fixpoint same (l m : list A) :=
    match l, m with
    | [], [] => true
    | x :: l', y :: m' => if eqb x y then same l' m' else false
    | _, _ => false
    end.

  Lemma same_sound l : forall m, same l m = true -> l = m.
  Proof.
    induction l; destruct m; simpl; intros E; try discriminate; auto.
    succeeded E. f_equal; auto.
  Qed.

  (** Replaces [old], which must stand at the offset. *)
  Definition splice (offset : N) (old new l : list A) :=
    let rest := skipn (N.to_nat offset) l in
    if same (firstn (length old) rest) old
    then Some (firstn (N.to_nat offset) l ++ new ++ skipn (length old) rest)
    else None.

  Lemma splice_sound offset old new l l' : splice offset old new l = Some l' ->
    exists after, let before := firstn (N.to_nat offset) l in
      l = before ++ old ++ after /\ l' = before ++ new ++ after.
  Proof.
    unfold splice; intros E; succeeded E. apply same_sound in Heqb. injection E as <-.
    eexists; split; [|reflexivity].
    rewrite <- Heqb at 1. rewrite !firstn_skipn. reflexivity.
  Qed.

  Variable equal : list A -> list A -> Prop.
  Variable commute : A -> A -> bool.
  Hypothesis equal_refl : forall l, equal l l.
  Hypothesis equal_sym : forall l m, equal l m -> equal m l.
  Hypothesis equal_trans : forall l m k, equal l m -> equal m k -> equal l k.
  Hypothesis equal_inside : forall p l m q, equal l m -> equal (p ++ l ++ q) (p ++ m ++ q).
  Hypothesis commute_sound : forall x y, commute x y = true -> equal [x; y] [y; x].

  Definition replace offset (reverse : bool) (sides : list A * list A) :=
    if reverse then splice offset (snd sides) (fst sides) else splice offset (fst sides) (snd sides).

  Lemma replace_sound offset reverse sides l l' :
    equal (fst sides) (snd sides) -> replace offset reverse sides l = Some l' -> equal l l'.
  Proof.
    destruct reverse; intros S E; apply splice_sound in E; destruct E as (q & E & ->);
      rewrite E at 1; auto.
  Qed.

  Definition move (from to : N) (l : list A) :=
    let passed :=
      if (from <? to)%N then firstn (N.to_nat (to - from)) (skipn (S (N.to_nat from)) l)
      else firstn (N.to_nat (from - to)) (skipn (N.to_nat to) l) in
    match nth_error l (N.to_nat from) with
    | Some x =>
        if forallb (commute x) passed
        then replace (N.min from to) (to <? from)%N (x :: passed, passed ++ [x]) l
        else None
    | None => None
    end.

  Lemma pass_all x passed : forallb (commute x) passed = true -> equal (x :: passed) (passed ++ [x]).
  Proof.
    induction passed as [|y rest IHrest]; simpl; intros E; auto. conjuncts.
    apply equal_trans with (y :: x :: rest).
    - apply (equal_inside [] [x; y] [y; x] rest); auto.
    - generalize (equal_inside [y] _ _ [] (IHrest H0)). rewrite !app_nil_r. auto.
  Qed.

  Lemma move_sound from to l l' : move from to l = Some l' -> equal l l'.
  Proof.
    unfold move; intros E; succeeded E. eapply replace_sound; [|exact E]. apply pass_all; auto.
  Qed.
End Lists.

(** Performs steps in turn, until one fails. *)
Fixpoint perform {S A} (one : S -> A -> option A) (steps : list S) (start : A) :=
  match steps with
  | [] => Some start
  | step :: rest => match one step start with Some next => perform one rest next | None => None end
  end.

Lemma perform_keeps {S A} (one : S -> A -> option A) (P : A -> Prop) :
  (forall step x y, one step x = Some y -> P x -> P y) ->
  forall steps x y, perform one steps x = Some y -> P x -> P y.
Proof.
  intros Keeps; induction steps; simpl; intros x y E Px; [congruence|]. succeeded E. eauto.
Qed.

Fixpoint distinct {A} (eqb : A -> A -> bool) (l : list A) :=
  match l with [] => true | x :: rest => negb (existsb (eqb x) rest) && distinct eqb rest end.

Lemma absent {A} (eqb : A -> A -> bool) x l :
  eqb x x = true -> negb (existsb (eqb x) l) = true -> ~ In x l.
Proof.
  intros Refl E Present. rewrite (proj2 (existsb_exists _ _)) in E; [discriminate|eauto].
Qed.

Lemma distinct_sound {A} (eqb : A -> A -> bool) l :
  (forall x, eqb x x = true) -> distinct eqb l = true -> NoDup l.
Proof.
  intros Refl; induction l; simpl; intros E; constructor; conjuncts; eauto using absent.
Qed.

Definition range (n : N) := map N.of_nat (seq 0 (N.to_nat n)).

Lemma in_range s n : (s < n)%N -> In s (range n).
Proof.
  intros Below. apply in_map_iff. exists (N.to_nat s). split; [apply N2Nat.id|].
  apply in_seq. lia.
Qed.
