(** Words over any amplitudes. An equation of words without IH holds on any distinct indices. *)
Require Import NArith Arith List Bool FMapPositive Lia.
From Dyadcert Require Import Meaning PhaseMeaning Basics.
Import ListNotations.

Definition indices l :=
  match l with Neg a => [a] | X a b => [a; b] | K a b c d => [a; b; c; d] | IH => [] end.

Definition is_local l := match l with IH => false | _ => true end.

Definition rename (f : positive -> positive) l :=
  match l with
  | Neg a => Neg (f a)
  | X a b => X (f a) (f b)
  | K a b c d => K (f a) (f b) (f c) (f d)
  | IH => IH
  end.

Section Renaming.
  Context {R : amplitudes}.
  Open Scope amp_scope.

  (** These repeat [act] and [eval]. *)
  Definition apply_letter (l : letter) (v : positive -> amplitude) (i : positive) :=
    let half x := inv_root2 * inv_root2 * x in
    match l with
    | Neg a => if Pos.eqb i a then - v i else v i
    | X a b => if Pos.eqb i a then v b else if Pos.eqb i b then v a else v i
    | K a b c d =>
        if Pos.eqb i a then half (v a + v b + (v c + v d))
        else if Pos.eqb i b then half (v a - v b + (v c - v d))
        else if Pos.eqb i c then half (v a + v b - (v c + v d))
        else if Pos.eqb i d then half (v a - v b - (v c - v d))
        else v i
    | IH => inv_root2 * (if even i then v (mate i) - v i else v i + v (mate i))
    end.

  Fixpoint apply_word (w : list letter) v :=
    match w with [] => v | l :: rest => apply_letter l (apply_word rest v) end.

  (** Equality on vectors of any length, and so for every n. *)
  Definition equivalent (w w' : list letter) := forall v i, apply_word w v i = apply_word w' v i.

  Lemma equivalent_sym w w' : equivalent w w' -> equivalent w' w.
  Proof. intros E v i. auto. Qed.

  Lemma equivalent_trans w w' w'' : equivalent w w' -> equivalent w' w'' -> equivalent w w''.
  Proof. intros E E' v i. rewrite E. apply E'. Qed.

  Lemma eval_app w w' v : apply_word (w ++ w') v = apply_word w (apply_word w' v).
  Proof. induction w; simpl; congruence. Qed.

  Lemma eval_ext w u v : (forall i, u i = v i) -> forall i, apply_word w u i = apply_word w v i.
  Proof. intros E; induction w as [|[] w IHw]; simpl; intros; rewrite ?IHw; auto. Qed.

  Lemma equivalent_inside p w w' q : equivalent w w' -> equivalent (p ++ w ++ q) (p ++ w' ++ q).
  Proof. intros E v i. rewrite !eval_app. apply eval_ext. intros; apply E. Qed.

  Lemma act_elsewhere l v i : is_local l = true -> ~ In i (indices l) -> apply_letter l v i = v i.
  Proof.
    destruct l; simpl; intros Local Out; try discriminate;
      repeat match goal with |- context [Pos.eqb i ?a] => destruct (Pos.eqb_spec i a) end;
      subst; tauto.
  Qed.

  Lemma eval_elsewhere w v i :
    forallb is_local w = true -> ~ In i (flat_map indices w) -> apply_word w v i = v i.
  Proof.
    induction w; simpl; auto. rewrite in_app_iff. intros; conjuncts. rewrite act_elsewhere; tauto.
  Qed.

  (** It is enough to compare the entries that the two words touch. *)
  Lemma equivalent_on_support w w' : forallb is_local (w ++ w') = true ->
    (forall v i, In i (flat_map indices (w ++ w')) -> apply_word w v i = apply_word w' v i) ->
      equivalent w w'.
  Proof.
    intros Local E v i. destruct (in_dec Pos.eq_dec i (flat_map indices (w ++ w'))) as [|Out]; auto.
    rewrite forallb_app in Local. rewrite flat_map_app, in_app_iff in Out. conjuncts.
    rewrite !eval_elsewhere; tauto.
  Qed.

  Variable f : positive -> positive.
  Hypothesis injective : forall a b, f a = f b -> a = b.

  Lemma eqb_injective a b : Pos.eqb (f a) (f b) = Pos.eqb a b.
  Proof.
    destruct (Pos.eqb_spec a b); [subst; apply Pos.eqb_refl|]. apply Pos.eqb_neq; auto.
  Qed.

  Lemma eval_renamed w v : forallb is_local w = true ->
    forall i, apply_word (map (rename f) w) v (f i) = apply_word w (fun k => v (f k)) i.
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
End Renaming.

(** * The map that a step's "with" gives *)

Fixpoint tabulate (targets : list positive) (k : positive) :=
  match targets with
  | [] => PositiveMap.empty _
  | i :: rest => PositiveMap.add k i (tabulate rest (Pos.succ k))
  end.

(** Past the end of the list it goes on injectively. *)
Definition image (targets : list positive) :=
  let found := tabulate targets 1 in
  fun k =>
    match PositiveMap.find k found with
    | Some i => i
    | None => (k + fold_right Pos.max 1 targets)%positive
    end.

Lemma tabulate_member targets k i : forall first,
  PositiveMap.find k (tabulate targets first) = Some i -> In i targets.
Proof.
  induction targets; simpl; intros first; [rewrite PositiveMap.gempty; discriminate|].
  rewrite PositiveMapAdditionalFacts.gsspec. destruct (PositiveMap.E.eq_dec k first); eauto.
  intros [= ->]; auto.
Qed.

Lemma tabulate_injective targets a b i : NoDup targets -> forall first,
  PositiveMap.find a (tabulate targets first) = Some i ->
  PositiveMap.find b (tabulate targets first) = Some i -> a = b.
Proof.
  induction 1 as [|x rest Fresh]; simpl; intros first; [rewrite PositiveMap.gempty; discriminate|].
  rewrite !PositiveMapAdditionalFacts.gsspec.
  destruct (PositiveMap.E.eq_dec a first), (PositiveMap.E.eq_dec b first); eauto; try congruence;
    intros A B; destruct Fresh; [injection A as ->|injection B as ->]; eauto using tabulate_member.
Qed.

Lemma image_injective targets : NoDup targets -> forall a b, image targets a = image targets b -> a = b.
Proof.
  assert (Bound : forall i, In i targets -> (i <= fold_right Pos.max 1 targets)%positive).
  { intros i E. induction targets; simpl in *; [tauto|].
    destruct E as [->|E]; [|apply IHtargets in E]; lia. }
  intros Distinct a b. unfold image.
  destruct (PositiveMap.find a _) eqn:A, (PositiveMap.find b _) eqn:B; intros E.
  - subst. eauto using tabulate_injective.
  - apply tabulate_member, Bound in A; lia.
  - apply tabulate_member, Bound in B; lia.
  - lia.
Qed.

(** The targets of a lemma increase, which is quicker to test than that they are distinct. *)
Fixpoint increasing_from (least : positive) l :=
  match l with
  | [] => true
  | i :: rest => if Pos.leb least i then increasing_from (Pos.succ i) rest else false
  end.

Lemma increasing_sound l : forall least, increasing_from least l = true ->
  NoDup l /\ forall i, In i l -> (least <= i)%positive.
Proof.
  induction l as [|a rest IHrest]; simpl; intros least E; [split; [constructor|tauto]|].
  destruct (Pos.leb_spec least a); [|discriminate]. destruct (IHrest _ E) as [Distinct Above]. split.
  - constructor; auto. intros Again. apply Above in Again. lia.
  - intros i [<-|Later]; [|apply Above in Later]; lia.
Qed.
