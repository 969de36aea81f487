(** The three structural rules for circuits are sound. *)
Require Import NArith Qcanon List Bool Lia.
From Dyadcert Require Import Meaning Basics.
Import ListNotations.

Definition interchangeable (c c' : list gate) := forall v s, run c v s = run c' v s.

Definition target g := match g with Had t | CX _ t => [t] | CZ _ => [] end.
Definition controls g := match g with CX cs _ | CZ cs => cs | Had _ => [] end.
Definition wires g := target g ++ controls g.

Lemma bit_put s w value u : bit (put s w value) u = if N.eqb w u then value else bit s u.
Proof.
  unfold bit, put. destruct value; rewrite ?N.setbit_eqb, ?N.clearbit_eqb;
    destruct (N.eqb w u), (N.testbit s u); reflexivity.
Qed.

Arguments put : simpl never.

Ltac bitwise :=
  apply N.bits_inj; intros ?u; change N.testbit with bit; rewrite ?bit_put;
  repeat match goal with |- context [N.eqb ?a ?b] => destruct (N.eqb_spec a b) end; congruence.

Lemma bit_put_other s w value u : w <> u -> bit (put s w value) u = bit s u.
Proof. intros. rewrite bit_put. destruct (N.eqb_spec w u); congruence. Qed.

Lemma all_set_put cs s w value : ~ In w cs -> all_set cs (put s w value) = all_set cs s.
Proof. induction cs; simpl; intros; auto. rewrite bit_put_other, IHcs; auto. Qed.

Lemma run_app c c' v : run (c ++ c') v = run c' (run c v).
Proof. revert v; induction c; simpl; auto. Qed.

Lemma run_ext c : forall u v, (forall s, u s = v s) -> forall s, run c u s = run c v s.
Proof.
  induction c as [|g c IHc]; simpl; auto. intros u v E. apply IHc.
  intros s; destruct g; simpl; rewrite !E; reflexivity.
Qed.

Lemma interchangeable_inside p c c' q :
  interchangeable c c' -> interchangeable (p ++ c ++ q) (p ++ c' ++ q).
Proof. intros E v s. rewrite !run_app. apply run_ext. apply E. Qed.

(** * A gate moves past a gate with which it shares no wire. *)

Definition disjoint_gates g g' :=
  forallb (fun w => negb (existsb (N.eqb w) (wires g'))) (wires g).

Lemma disjoint_gates_sound g g' : disjoint_gates g g' = true -> interchangeable [g; g'] [g'; g].
Proof.
  intros E v s.
  assert (Apart : forall w, In w (wires g) -> In w (wires g') -> False).
  { intros w Mine. apply (absent N.eqb); [apply N.eqb_refl|].
    exact (proj1 (forallb_forall _ _) E w Mine). }
  clear E. destruct g as [t|cs t|cs], g' as [t'|cs' t'|cs']; simpl in *;
    try (assert (t <> t') by (intros <-; eauto);
         assert (Comm : forall a b, put (put s t' a) t b = put (put s t b) t' a) by (intros; bitwise));
    rewrite ?Comm; repeat rewrite all_set_put by (intro; eauto); repeat rewrite bit_put_other by auto;
    repeat match goal with |- context [if ?test then _ else _] => destruct test end; arithmetic.
Qed.

(** * A gate that a clean ancilla controls does nothing. *)

Definition unwritten w c := negb (existsb (N.eqb w) (flat_map target c)).

Lemma stays_in_0 w c : ~ In w (flat_map target c) ->
  forall v, starts_in_0 w v -> starts_in_0 w (run c v).
Proof.
  induction c as [|g c IHc]; simpl; auto. rewrite in_app_iff. intros Out v Clean.
  apply IHc; [tauto|]. intros s One.
  destruct g as [t|cs t|cs]; simpl in *;
    repeat rewrite Clean by (rewrite ?bit_put_other by tauto; exact One);
    match goal with |- context [if ?test then _ else _] => destruct test end; arithmetic.
Qed.

Lemma idle_gate w g v : In w (controls g) -> ~ In w (target g) -> starts_in_0 w v ->
  forall s, fire g v s = v s.
Proof.
  intros Control Out Clean s. destruct g as [t|cs t|cs]; simpl in *; [tauto| |];
    destruct (all_set cs s) eqn:All; auto;
    assert (One := proj1 (forallb_forall _ _) All w Control);
    rewrite !Clean by (rewrite ?bit_put_other; tauto); arithmetic.
Qed.

(** * A lemma applies under a map of its wires to disjoint sets. *)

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
    match g with Had t => Had (one t) | CX cs t => CX (all cs) (one t) | CZ cs => CZ (all cs) end.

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

  Lemma run_placed c : incl (flat_map wires c) used -> forallb single (flat_map target c) = true ->
    forall v v', (forall x, faithful x -> v (embed used x) = v' x) ->
    forall x, faithful x -> run (map placed c) v (embed used x) = run c v' x.
  Proof.
    induction c as [|g c IHc]; simpl; auto. rewrite forallb_app. intros Used Singles v v' E.
    conjuncts. apply incl_app_inv in Used. destruct Used as [Own Used]. apply IHc; auto.
    intros x Faithful. unfold single in H.
    destruct g as [t|cs t|cs]; cbn [placed fire wires target controls app forallb] in *.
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
Lemma placed_sound sets c c' :
  (forall u a b, In u (sets a) -> In u (sets b) -> a = b) ->
  forallb (single sets) (flat_map target (c ++ c')) = true ->
  (forall v x, (forall w, bit x w = true -> In w (flat_map wires (c ++ c'))) -> run c v x = run c' v x) ->
  interchangeable (map (placed sets) c) (map (placed sets) c').
Proof.
  intros Disjoint Singles E v s. set (used := flat_map wires (c ++ c')) in *.
  rewrite flat_map_app, forallb_app in Singles. conjuncts.
  rewrite <- (embed_view sets s used used) by apply incl_refl.
  rewrite !(run_placed sets Disjoint s used) with (v' := fun x => v (embed sets s used x));
    auto using faithful_view; try (unfold used; rewrite flat_map_app; auto with datatypes; fail).
  apply E. intros w. rewrite bit_view. destruct (in_dec N.eq_dec w used); easy.
Qed.
