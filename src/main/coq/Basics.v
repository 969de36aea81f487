(** Tactics, lists and tables that the other parts share. *)
Require Import NArith List Bool FMapPositive Lia.
Import ListNotations.

(** Splits a hypothesis that a conjunction of booleans holds. *)
Ltac conjuncts :=
  repeat match goal with H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H end.

(** Follows a hypothesis that a chain of tests returned something. *)
Ltac succeeded H :=
  repeat match type of H with
         | match ?test with _ => _ end = _ => destruct test eqn:?; try discriminate H
         end.

Ltac cases := repeat match goal with |- context [if ?test then _ else _] => destruct test end.

(** The virtual machine evaluates both sides of [&&], so what runs at every step is written with [if]. *)
Section Lists.
  Context {A : Type} (eqb : A -> A -> bool).

  Fixpoint same (l m : list A) :=
    match l, m with
    | [], [] => true
    | x :: l', y :: m' => if eqb x y then same l' m' else false
    | _, _ => false
    end.

  Lemma same_sound : (forall x y, eqb x y = true -> x = y) -> forall l m, same l m = true -> l = m.
  Proof.
    intros Sound. induction l; destruct m; simpl; intros E; try discriminate; auto.
    succeeded E. f_equal; auto.
  Qed.

  Fixpoint lacks x l :=
    match l with [] => true | y :: rest => if eqb x y then false else lacks x rest end.

  Fixpoint apart l m :=
    match l with [] => true | x :: rest => if lacks x m then apart rest m else false end.

  Fixpoint distinct l :=
    match l with [] => true | x :: rest => if lacks x rest then distinct rest else false end.

  Hypothesis eqb_eq : forall x y, eqb x y = true <-> x = y.

  Lemma lacks_spec x l : lacks x l = true <-> ~ In x l.
  Proof.
    induction l as [|y rest IHrest]; simpl; [tauto|]. destruct (eqb x y) eqn:E.
    - apply eqb_eq in E. intuition congruence.
    - rewrite <- not_true_iff_false, eqb_eq in E. intuition congruence.
  Qed.

  Lemma apart_sound l m : apart l m = true -> forall x, In x l -> ~ In x m.
  Proof.
    induction l; simpl; intros E x; [tauto|]. succeeded E. intros [<-|]; auto. apply lacks_spec; auto.
  Qed.

  Lemma distinct_sound l : distinct l = true -> NoDup l.
  Proof.
    induction l; simpl; intros E; constructor; succeeded E; auto. apply lacks_spec; auto.
  Qed.
End Lists.

Lemma NoDup_apart {A} (l m : list A) x : NoDup (l ++ m) -> In x l -> ~ In x m.
Proof.
  induction l; simpl; [tauto|]. inversion 1; subst. rewrite in_app_iff in *. intuition congruence.
Qed.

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

Fixpoint counting (count : nat) (first : N) :=
  match count with O => [] | S count => first :: counting count (N.succ first) end.

Definition span (first count : N) := counting (N.to_nat count) first.

Lemma in_counting s count : forall first,
  In s (counting count first) <-> (first <= s < first + N.of_nat count)%N.
Proof. induction count; intros first; cbn [counting In]; rewrite ?IHcount; lia. Qed.

Lemma in_span s first count : In s (span first count) <-> (first <= s < first + count)%N.
Proof. unfold span. rewrite in_counting. lia. Qed.

Lemma span_distinct first count : NoDup (span first count).
Proof.
  unfold span. revert first. induction (N.to_nat count); constructor; auto. rewrite in_counting. lia.
Qed.

(** Lemmas are known by number. *)
Definition table A := PositiveMap.t (list A * list A).

Definition all_true {A} (equal : list A -> list A -> Prop) (known : table A) :=
  forall number lhs rhs, PositiveMap.find number known = Some (lhs, rhs) -> equal lhs rhs.

Lemma all_true_empty {A} equal : @all_true A equal (PositiveMap.empty _).
Proof. intros number lhs rhs. rewrite PositiveMap.gempty. discriminate. Qed.

Lemma all_true_add {A} equal (known : table A) number lhs rhs :
  all_true equal known -> equal lhs rhs -> all_true equal (PositiveMap.add number (lhs, rhs) known).
Proof.
  intros Known E other l r. destruct (Pos.eq_dec other number) as [->|].
  - rewrite PositiveMap.gss. intros [= <- <-]. exact E.
  - rewrite PositiveMap.gso by auto. apply Known.
Qed.
