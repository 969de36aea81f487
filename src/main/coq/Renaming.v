(** An equation of words without IH holds on any distinct indices. *)
Require Import NArith Arith List Bool Lia.
From Dyadcert Require Import Meaning Basics.
Import ListNotations.

(** Equality on vectors of any length, and so for every n. *)
Definition equivalent (w w' : list letter) := forall v i, eval w v i = eval w' v i.

Lemma eval_app w w' v : eval (w ++ w') v = eval w (eval w' v).
Proof. induction w; simpl; congruence. Qed.

Lemma eval_ext w u v : (forall i, u i = v i) -> forall i, eval w u i = eval w v i.
Proof. intros E; induction w as [|[] w IHw]; simpl; intros; rewrite ?IHw; auto. Qed.

Lemma equivalent_inside p w w' q : equivalent w w' -> equivalent (p ++ w ++ q) (p ++ w' ++ q).
Proof. intros E v i. rewrite !eval_app. apply eval_ext. intros; apply E. Qed.

Definition indices l :=
  match l with Neg a => [a] | X a b => [a; b] | K a b c d => [a; b; c; d] | IH => [] end.

Definition is_local l := match l with IH => false | _ => true end.

Lemma act_elsewhere l v i : is_local l = true -> ~ In i (indices l) -> act l v i = v i.
Proof.
  destruct l; simpl; intros Local Out; try discriminate;
    repeat match goal with |- context [Pos.eqb i ?a] => destruct (Pos.eqb_spec i a) end;
    subst; tauto.
Qed.

Lemma eval_elsewhere w v i :
  forallb is_local w = true -> ~ In i (flat_map indices w) -> eval w v i = v i.
Proof.
  induction w; simpl; auto. rewrite in_app_iff. intros; conjuncts. rewrite act_elsewhere; tauto.
Qed.

(** It is enough to compare the entries that the two words touch. *)
Lemma equivalent_on_support w w' : forallb is_local (w ++ w') = true ->
  (forall v i, In i (flat_map indices (w ++ w')) -> eval w v i = eval w' v i) -> equivalent w w'.
Proof.
  intros Local E v i. destruct (in_dec Pos.eq_dec i (flat_map indices (w ++ w'))) as [|Out]; auto.
  rewrite forallb_app in Local. rewrite flat_map_app, in_app_iff in Out. conjuncts.
  rewrite !eval_elsewhere; tauto.
Qed.

Definition rename (f : positive -> positive) l :=
  match l with
  | Neg a => Neg (f a)
  | X a b => X (f a) (f b)
  | K a b c d => K (f a) (f b) (f c) (f d)
  | IH => IH
  end.

Section Injective.
  Variable f : positive -> positive.
  Hypothesis injective : forall a b, f a = f b -> a = b.

  Lemma eqb_injective a b : Pos.eqb (f a) (f b) = Pos.eqb a b.
  Proof.
    destruct (Pos.eqb_spec a b); [subst; apply Pos.eqb_refl|]. apply Pos.eqb_neq; auto.
  Qed.

  Lemma eval_renamed w v : forallb is_local w = true ->
    forall i, eval (map (rename f) w) v (f i) = eval w (fun k => v (f k)) i.
  Proof.
    induction w as [|[] w IHw]; simpl; intros; try discriminate;
      rewrite ?eqb_injective, ?IHw; auto.
  Qed.

  Lemma renamed_support w :
    forallb is_local (map (rename f) w) = forallb is_local w /\
    flat_map indices (map (rename f) w) = map f (flat_map indices w).
  Proof. induction w as [|[] w [E E']]; simpl; split; congruence. Qed.

  Lemma rename_sound w w' : forallb is_local (w ++ w') = true -> equivalent w w' ->
    equivalent (map (rename f) w) (map (rename f) w').
  Proof.
    intros Local E. destruct (renamed_support (w ++ w')) as [Kinds Support].
    apply equivalent_on_support; rewrite <- map_app; [congruence|].
    intros v i. rewrite Support, in_map_iff. intros (k & <- & _).
    rewrite forallb_app in Local. conjuncts. rewrite !eval_renamed; auto.
  Qed.
End Injective.

(** The map that a step's "with" gives. Past its end it goes on injectively. *)
Definition image (targets : list positive) (k : positive) :=
  match nth_error targets (pred (Pos.to_nat k)) with
  | Some i => i
  | None => (k + fold_right Pos.max 1 targets)%positive
  end.

Lemma image_injective targets : NoDup targets -> forall a b, image targets a = image targets b -> a = b.
Proof.
  assert (Bound : forall k i, nth_error targets k = Some i -> (i <= fold_right Pos.max 1 targets)%positive).
  { intros k i E. apply nth_error_In in E. induction targets; simpl in *; [tauto|].
    destruct E as [->|E]; [|apply IHtargets in E]; lia. }
  intros Distinct a b. unfold image.
  destruct (nth_error targets (pred (Pos.to_nat a))) eqn:A,
    (nth_error targets (pred (Pos.to_nat b))) eqn:B; intros E.
  - enough (pred (Pos.to_nat a) = pred (Pos.to_nat b)) by lia.
    apply (proj1 (NoDup_nth_error targets) Distinct); [apply nth_error_Some|]; congruence.
  - apply Bound in A; lia.
  - apply Bound in B; lia.
  - lia.
Qed.
