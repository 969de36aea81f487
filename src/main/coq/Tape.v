(** The word or circuit that steps rewrite. It has a cursor, and a step says how far to shift it, so
    the cost of a step does not depend on the length of the tape. *)
Require Import ZArith List.
From Dyadcert Require Import Basics.
Import ListNotations.

Section Tape.
  Context {A : Type} (eqb : A -> A -> bool) (commute : A -> A -> bool).

  (** What stands before the cursor, nearest first, and what stands after it. *)
  Definition tape := (list A * list A)%type.
  Definition contents (t : tape) := rev_append (fst t) (snd t).

  Fixpoint pour (test : A -> bool) (count : N) (from to : list A) {struct from} :=
    match count, from with
    | N0, _ => Some (from, to)
    | _, [] => None
    | _, x :: rest => if test x then pour test (N.pred count) rest (x :: to) else None
    end.

  (** Shifts the cursor past items that pass the test. *)
  Definition shift test (distance : Z) (t : tape) : option tape :=
    let (before, after) := t in
    match distance with
    | Z0 => Some t
    | Zneg count => pour test (Npos count) before after
    | Zpos count =>
        match pour test (Npos count) after before with
        | Some (after, before) => Some (before, after)
        | None => None
        end
    end.

  Fixpoint without (old l : list A) :=
    match old, l with
    | [], _ => Some l
    | x :: old', y :: l' => if eqb x y then without old' l' else None
    | _, [] => None
    end.

  (** Replaces one side, which must stand after the cursor, by the other. *)
  Definition replace (reverse : bool) (lhs rhs : list A) (t : tape) : option tape :=
    match without (if reverse then rhs else lhs) (snd t) with
    | Some rest => Some (fst t, (if reverse then lhs else rhs) ++ rest)
    | None => None
    end.

  (** Moves the item after the cursor. The cursor goes with it. *)
  Definition move (distance : Z) (t : tape) : option tape :=
    match t with
    | (before, x :: after) =>
        match shift (commute x) distance (before, after) with
        | Some (before, after) => Some (before, x :: after)
        | None => None
        end
    | _ => None
    end.

  Definition proves {S} (once : S -> tape -> option tape) (steps : list (Z * S)) lhs rhs :=
    let step '(distance, action) t :=
      match shift (fun _ => true) distance t with Some t => once action t | None => None end in
    match perform step steps ([], lhs) with
    | Some last => same eqb (contents last) rhs
    | None => false
    end.

  (** * Soundness *)

  Hypothesis eqb_sound : forall x y, eqb x y = true -> x = y.

  Lemma contents_app before after : contents (before, after) = rev before ++ after.
  Proof. apply rev_append_rev. Qed.

  Lemma pour_keeps test (P : list A -> list A -> Prop) :
    (forall x from to, test x = true -> P (x :: from) to -> P from (x :: to)) ->
    forall from count to from' to', pour test count from to = Some (from', to') ->
    P from to -> P from' to'.
  Proof.
    intros Keeps. induction from; intros [|count] to from' to' E; cbn [pour] in E; try congruence.
    succeeded E. eauto.
  Qed.

  Lemma shift_keeps test (P : list A -> list A -> Prop) :
    (forall x before after, test x = true -> P (x :: before) after <-> P before (x :: after)) ->
    forall distance b a b' a', shift test distance (b, a) = Some (b', a') -> P b a -> P b' a'.
  Proof.
    intros Keeps [|count|count] b a b' a' E; cbn [shift] in E; [congruence| |].
    - destruct (pour test (Npos count) a b) as [[]|] eqn:Poured; [|discriminate].
      injection E as <- <-. revert Poured. apply (pour_keeps test (fun a b => P b a)).
      intros x from to Passes. apply Keeps, Passes.
    - revert E. apply pour_keeps. intros x from to Passes. apply Keeps, Passes.
  Qed.

  Lemma without_sound old : forall l rest, without old l = Some rest -> l = old ++ rest.
  Proof.
    induction old; simpl; intros l rest E; [congruence|]. succeeded E. f_equal; auto.
    symmetry; auto.
  Qed.

  Variable equal : list A -> list A -> Prop.
  Hypothesis equal_refl : forall l, equal l l.
  Hypothesis equal_sym : forall l m, equal l m -> equal m l.
  Hypothesis equal_trans : forall l m k, equal l m -> equal m k -> equal l k.

  Lemma proves_sound {S} once steps lhs rhs :
    (forall (action : S) t t', once action t = Some t' -> equal (contents t) (contents t')) ->
    proves once steps lhs rhs = true -> equal lhs rhs.
  Proof.
    unfold proves. intros Sound E. succeeded E. apply (same_sound _ eqb_sound) in E. subst.
    eapply (perform_keeps _ (fun t => equal lhs (contents t))); [|eassumption|apply equal_refl].
    intros [distance action] [b a] last Once So.
    destruct (shift _ distance (b, a)) as [[b' a']|] eqn:Shifted; [|discriminate].
    apply equal_trans with (contents (b', a')); [|exact (Sound _ _ _ Once)]. revert Shifted So.
    apply (shift_keeps _ (fun b a => equal lhs (contents (b, a)))). reflexivity.
  Qed.

  Hypothesis equal_inside : forall p l m q, equal l m -> equal (p ++ l ++ q) (p ++ m ++ q).

  Lemma replace_sound reverse lhs rhs t t' :
    equal lhs rhs -> replace reverse lhs rhs t = Some t' -> equal (contents t) (contents t').
  Proof.
    destruct t as [b a]. unfold replace; cbn [fst snd]. intros Sides E. succeeded E.
    injection E as <-. rewrite (without_sound _ _ _ Heqo), !contents_app. destruct reverse; auto.
  Qed.

  Hypothesis commute_sound : forall x y, commute x y = true -> equal [x; y] [y; x].

  Lemma move_sound distance t t' : move distance t = Some t' -> equal (contents t) (contents t').
  Proof.
    destruct t as [b [|x a]]; [discriminate|]. unfold move.
    destruct (shift _ distance (b, a)) as [[b' a']|] eqn:Shifted; [|discriminate]. intros [= <-].
    eapply (shift_keeps _ (fun b' a' => equal (contents (b, x :: a)) (contents (b', x :: a'))));
      [|exact Shifted|apply equal_refl].
    intros y before after Passes. apply commute_sound, (equal_inside (rev before) _ _ after) in Passes.
    change (contents (y :: before, x :: after)) with (contents (before, y :: x :: after)).
    rewrite !(contents_app before). split; eauto.
  Qed.
End Tape.
