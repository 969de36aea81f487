(** A lemma applies under a map of its wires to disjoint sets. *)
Require Import NArith List Bool.
From Dyadcert Require Import Meaning PhaseMeaning Basics Gates.
Import ListNotations.

Fixpoint sorted_in w sorted :=
  match sorted with
  | u :: rest => if N.ltb u w then u :: sorted_in w rest else w :: sorted
  | [] => [w]
  end.

Definition sort := fold_right sorted_in [].

Lemma all_set_sort ws s : all_set (sort ws) s = all_set ws s.
Proof.
  induction ws as [|w ws IHws]; simpl; auto. rewrite <- IHws. generalize (sort ws) as sorted.
  induction sorted as [|u rest IHrest]; simpl; auto. destruct (N.ltb u w); simpl; auto.
  rewrite IHrest. destruct (bit s u), (bit s w); reflexivity.
Qed.

Section Placing.
  Variable sets : N -> list N.

  Definition placed g :=
    let one t := hd 0%N (sets t) in
    let all cs := sort (flat_map sets cs) in
    match g with
    | Hadamard t => Hadamard (one t)
    | Not cs t => Not (all cs) (one t)
    | Phase k n cs => Phase k n (all cs)
    end.

  Definition single w := match sets w with [_] => true | _ => false end.

  Hypothesis disjoint : forall u a b, In u (sets a) -> In u (sets b) -> a = b.

  (** A basis state x of the lemma stands for s, with the wires of single images taken from x. *)
  Variable s : N.

  Definition embed (used : list N) (x : N) :=
    fold_right (fun w y => match sets w with [u] => put y u (bit x w) | _ => y end) s used.

  Lemma embed_put used x t u value : sets t = [u] -> In t used ->
    embed used (put x t value) = put (embed used x) u value.
  Proof.
    intros Single Used. apply N.bits_inj; intros j; change N.testbit with bit. rewrite bit_put.
    assert (Owner : forall w, sets w = [u] -> w = t)
      by (intros w E; apply (disjoint u); rewrite ?E, ?Single; simpl; auto).
    destruct (N.eqb_spec u j) as [<-|Other].
    - induction used as [|w rest IHrest]; simpl in *; [tauto|].
      destruct (N.eq_dec w t) as [->|Not].
      + rewrite Single, !bit_put, !N.eqb_refl. reflexivity.
      + destruct (sets w) as [|k []] eqn:E; rewrite ?bit_put_other; try tauto.
        intros ->. auto.
    - clear Used. induction used as [|w rest IHrest]; simpl; auto.
      destruct (sets w) as [|k []] eqn:E; auto. rewrite !bit_put, IHrest.
      destruct (N.eqb_spec k j), (N.eqb_spec t w); congruence.
  Qed.

  Variable used : list N.

  (** Each wire of x is 1 just when its whole set is. *)
  Definition faithful x := forall w, In w used -> all_set (sets w) (embed used x) = bit x w.

  Lemma faithful_put x t u value : sets t = [u] -> In t used -> faithful x -> faithful (put x t value).
  Proof.
    intros Single Used Faithful w Own. rewrite (embed_put _ _ _ u), bit_put by auto.
    destruct (N.eqb_spec t w) as [<-|Other].
    - rewrite Single. simpl. rewrite bit_put, N.eqb_refl. apply andb_true_r.
    - rewrite all_set_put; auto. intros Shared. apply Other, (disjoint u); auto.
      rewrite Single; simpl; auto.
  Qed.

  Lemma faithful_controls x cs : faithful x -> incl cs used ->
    all_set (sort (flat_map sets cs)) (embed used x) = all_set cs x.
  Proof.
    rewrite all_set_sort. intros Faithful. induction cs as [|c cs IHcs]; simpl; auto. intros Used.
    apply incl_cons_inv in Used. unfold all_set in *. rewrite forallb_app, IHcs by tauto.
    f_equal. apply Faithful. tauto.
  Qed.

  Lemma evolve_placed {R : amplitudes} c : incl (flat_map touched c) used ->
    forallb single (flat_map written c) = true ->
    forall v v', (forall x, faithful x -> v (embed used x) = v' x) ->
    forall x, faithful x -> evolve (map placed c) v (embed used x) = evolve c v' x.
  Proof.
    induction c as [|g c IHc]; simpl; auto. rewrite forallb_app. intros Used Singles v v' E.
    conjuncts. apply incl_app_inv in Used. destruct Used as [Own Used]. apply IHc; auto.
    intros x Faithful. unfold single in H.
    destruct g as [t|cs t|k n cs]; cbn [placed apply_gate touched written app forallb] in *.
    3: rewrite faithful_controls, E; auto.
    all: destruct (sets t) as [|u []] eqn:Single; try discriminate; cbn [hd];
      apply incl_cons_inv in Own; destruct Own as [Target Controls];
      assert (Bit := Faithful t Target); rewrite Single in Bit; simpl in Bit;
      rewrite andb_true_r in Bit;
      rewrite ?faithful_controls, Bit, <- !(embed_put used x t u), !E; eauto using faithful_put.
  Qed.

  Definition view := fold_right (fun w x => put x w (all_set (sets w) s)) 0%N.

  Lemma bit_view ws w : bit (view ws) w = if in_dec N.eq_dec w ws then all_set (sets w) s else false.
  Proof.
    induction ws as [|a ws IHws]; [apply N.bits_0|]. cbn [view fold_right]. rewrite bit_put.
    fold (view ws). rewrite IHws.
    destruct (N.eqb_spec a w), (in_dec N.eq_dec w (a :: ws)), (in_dec N.eq_dec w ws);
      subst; simpl in *; tauto.
  Qed.

  Lemma embed_view ws : incl ws used -> embed ws (view used) = s.
  Proof.
    induction ws as [|w ws IHws]; simpl; auto. intros Used. apply incl_cons_inv in Used.
    rewrite IHws, bit_view by tauto. destruct (in_dec N.eq_dec w used); [|tauto].
    destruct (sets w) as [|k []]; auto. simpl. rewrite andb_true_r. bitwise.
  Qed.

  Lemma faithful_view : faithful (view used).
  Proof.
    intros w Used. rewrite embed_view, bit_view by apply incl_refl.
    destruct (in_dec N.eq_dec w used); tauto.
  Qed.
End Placing.

(** The lemma need only hold on the basis states that have no other wire than its own set. *)
Lemma placed_sound {R : amplitudes} sets c c' :
  (forall u a b, In u (sets a) -> In u (sets b) -> a = b) ->
  forallb (single sets) (flat_map written (c ++ c')) = true ->
  (forall v x, (forall w, bit x w = true -> In w (flat_map touched (c ++ c'))) ->
    evolve c v x = evolve c' v x) ->
  interchangeable (map (placed sets) c) (map (placed sets) c').
Proof.
  intros Disjoint Singles E v s. set (used := flat_map touched (c ++ c')) in *.
  rewrite flat_map_app, forallb_app in Singles. conjuncts.
  rewrite <- (embed_view sets s used used) by apply incl_refl.
  rewrite !(evolve_placed sets Disjoint s used) with (v' := fun x => v (embed sets s used x));
    auto using faithful_view; try (unfold used; rewrite flat_map_app; auto with datatypes; fail).
  apply E. intros w. rewrite bit_view. destruct (in_dec N.eq_dec w used); easy.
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

Lemma placed_on_itself {R : amplitudes} c : interchangeable (map (placed (fun w => [w])) c) c.
Proof.
  assert (Same : forall cs : list N, flat_map (fun w => [w]) cs = cs)
    by (induction cs; simpl; congruence).
  induction c as [|g c IHc]; intros v s; simpl; auto. rewrite IHc. apply evolve_ext.
  intros x. destruct g; simpl; rewrite ?all_set_sort, ?Same; reflexivity.
Qed.
