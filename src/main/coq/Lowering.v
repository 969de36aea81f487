(** Circuits with equal lowerings are equal. The lowering is not believed: each gate's word is
    evaluated symbolically on every basis state, and compared with the gate's meaning. *)
Require Import NArith Qcanon List Bool Lia.
From Dyadcert Require Import Meaning Basics Renaming Gates.
Import ListNotations.

Definition lower_gate (states : list N) (g : gate) : list letter :=
  let exchange s s' := X (N.succ_pos s) (N.succ_pos s') in
  match g with
  | CZ cs => map (fun s => Neg (N.succ_pos s)) (filter (all_set cs) states)
  | CX cs t =>
      map (fun s => exchange s (put s t true)) (filter (fun s => all_set cs s && negb (bit s t)) states)
  | Had t =>
      let swaps :=
        map (fun s => exchange s (put (put s 0 false) t true))
          (filter (fun s => bit s 0 && negb (bit s t)) states) in
      swaps ++ IH :: swaps
  end.

Fixpoint lower states (c : list gate) (tail : list letter) :=
  match c with [] => tail | g :: rest => lower states rest (lower_gate states g ++ tail) end.

Inductive term :=
| Entry (i : positive)
| Negated (t : term)
| Mixed (minus : bool) (t t' : term)
| Unknown (w : list letter) (i : positive).

Fixpoint value t v :=
  match t with
  | Entry i => v i
  | Negated t => neg (value t v)
  | Mixed minus t t' => over_root2 ((if minus then sub else add) (value t v) (value t' v))
  | Unknown w i => eval w v i
  end.

Fixpoint symbolic w i :=
  match w with
  | [] => Entry i
  | Neg a :: rest => if Pos.eqb i a then Negated (symbolic rest i) else symbolic rest i
  | X a b :: rest => symbolic rest (if Pos.eqb i a then b else if Pos.eqb i b then a else i)
  | IH :: rest =>
      if even i then Mixed true (symbolic rest (mate i)) (symbolic rest i)
      else Mixed false (symbolic rest i) (symbolic rest (mate i))
  | K _ _ _ _ :: _ => Unknown w i
  end.

Definition meant g s :=
  let entry s := Entry (N.succ_pos s) in
  match g with
  | Had t => Mixed (bit s t) (entry (put s t false)) (entry (put s t true))
  | CX cs t => if all_set cs s then entry (put s t (negb (bit s t))) else entry s
  | CZ cs => if all_set cs s then Negated (entry s) else entry s
  end.

(** The two terms are the same, and read only the entries 1 to n. *)
Fixpoint agree n t u :=
  match t, u with
  | Entry i, Entry j => Pos.eqb i j && N.leb (Npos i) n
  | Negated t, Negated u => agree n t u
  | Mixed m t t', Mixed k u u' => eqb m k && agree n t u && agree n t' u'
  | _, _ => false
  end.

Definition lowers_rightly n states g :=
  let w := lower_gate states g in
  forallb (fun s => agree n (symbolic w (N.succ_pos s)) (meant g s)) states.

Definition can_lower (q : N) (c : list gate) :=
  let states := range (2 ^ q) in
  forallb (fun w => N.ltb w q) (flat_map wires c) && forallb (lowers_rightly (2 ^ q) states) c.

Lemma symbolic_sound w v : forall i, value (symbolic w i) v = eval w v i.
Proof.
  induction w as [|[] w IHw]; simpl; intros i; auto;
    repeat match goal with |- context [if ?test then _ else _] => destruct test end;
    simpl; rewrite ?IHw; reflexivity.
Qed.

Lemma meant_sound g s v : value (meant g s) (fun i => v (Pos.pred_N i)) = fire g v s.
Proof.
  destruct g; simpl; try destruct (all_set _ s); simpl; rewrite !N.pos_pred_succ; reflexivity.
Qed.

Lemma agree_sound n u v : (forall i, (Npos i <= n)%N -> u i = v i) ->
  forall t t', agree n t t' = true -> value t u = value t' v.
Proof.
  intros E. induction t; intros []; cbn [agree value]; intros; try discriminate; conjuncts.
  - apply Pos.eqb_eq in H. subst. apply E, N.leb_le; auto.
  - f_equal; auto.
  - apply eqb_prop in H. subst. erewrite IHt1, IHt2; eauto.
Qed.

Lemma lower_sound n c : forallb (lowers_rightly n (range n)) c = true ->
  forall tail u v, (forall s, (s < n)%N -> eval tail u (N.succ_pos s) = v s) ->
  forall s, (s < n)%N -> eval (lower (range n) c tail) u (N.succ_pos s) = run c v s.
Proof.
  induction c as [|g c IHc]; simpl; auto. intros Right tail u v E. conjuncts. apply IHc; auto.
  intros s Below. rewrite eval_app, <- symbolic_sound, <- meant_sound. apply (agree_sound n).
  - intros i Within. rewrite <- E by (rewrite N.pos_pred_spec; lia). f_equal.
    assert (Same := N.succ_pos_spec (Pos.pred_N i)). rewrite N.pos_pred_spec in Same at 2. lia.
  - exact (proj1 (forallb_forall _ _) H s (in_range _ _ Below)).
Qed.

Lemma few_bits x q : (forall w, bit x w = true -> (w < q)%N) -> (x < 2 ^ q)%N.
Proof.
  intros Low. destruct (N.eq_dec x 0) as [->|].
  - apply N.neq_0_lt_0, N.pow_nonzero. discriminate.
  - apply N.log2_lt_pow2; [lia|]. apply Low, N.bit_log2; auto.
Qed.

Lemma placed_on_itself c : interchangeable (map (placed (fun w => [w])) c) c.
Proof.
  assert (Same : forall cs : list N, flat_map (fun w => [w]) cs = cs)
    by (induction cs; simpl; congruence).
  induction c as [|g c IHc]; intros v s; simpl; auto. rewrite IHc. apply run_ext.
  intros x. destruct g; simpl; rewrite ?all_set_sort, ?Same; reflexivity.
Qed.

Theorem lowering_sound q c c' : can_lower q (c ++ c') = true ->
  equivalent (lower (range (2 ^ q)) c []) (lower (range (2 ^ q)) c' []) -> interchangeable c c'.
Proof.
  unfold can_lower. intros Can E v s. conjuncts. rewrite forallb_app in H0. conjuncts.
  rewrite <- (placed_on_itself c), <- (placed_on_itself c'). apply placed_sound.
  - simpl; intuition congruence.
  - apply forallb_forall; reflexivity.
  - intros u x Own. assert (Below : (x < 2 ^ q)%N).
    { apply few_bits. intros w One. apply N.ltb_lt. apply (proj1 (forallb_forall _ _) H); auto. }
    rewrite <- !(lower_sound (2 ^ q)) with (tail := []) (u := fun i => u (Pos.pred_N i)); auto;
      intros; simpl; rewrite N.pos_pred_succ; reflexivity.
Qed.
