(** The laws of amplitudes can be met: by the rationals with every 2^n-th root of unity adjoined. *)
Require Import Arith Qcanon Field Eqdep_dec Lia.
From Dyadcert Require Import PhaseMeaning.
Close Scope Qc_scope.
Close Scope Q_scope.

(** * A tower of rings. A pair (a, b) of one storey is a + b * z of the next, where z * z is the
    storey's own root. *)

Record storey := Storey {
  element : Type;
  s_0 : element;
  s_1 : element;
  s_root : element;
  s_add : element -> element -> element;
  s_mul : element -> element -> element;
  s_neg : element -> element;
  s_conjugate : element -> element;
  s_equal : forall x y : element, {x = y} + {x <> y}
}.

Arguments s_0 {s}. Arguments s_1 {s}. Arguments s_root {s}. Arguments s_add {s}.
Arguments s_mul {s}. Arguments s_neg {s}. Arguments s_conjugate {s}. Arguments s_equal {s}.

Definition s_ring (s : storey) :=
  ring_theory (@s_0 s) s_1 s_add s_mul (fun x y => s_add x (s_neg y)) s_neg eq.

Definition lawful (s : storey) :=
  s_ring s /\
  (forall x y : element s, s_conjugate (s_add x y) = s_add (s_conjugate x) (s_conjugate y)) /\
  (forall x y : element s, s_conjugate (s_mul x y) = s_mul (s_conjugate x) (s_conjugate y)) /\
  s_conjugate (@s_0 s) = s_0 /\ s_conjugate (@s_1 s) = s_1 /\
  s_mul (@s_root s) (s_conjugate s_root) = s_1.

Definition pairs_equal (s : storey) (x y : element s * element s) : {x = y} + {x <> y}.
Proof. decide equality; apply s_equal. Defined.

Definition next_storey (s : storey) :=
  Storey (element s * element s) (s_0, s_0) (s_1, s_0) (s_0, s_1)
    (fun x y => (s_add (fst x) (fst y), s_add (snd x) (snd y)))
    (fun x y => (s_add (s_mul (fst x) (fst y)) (s_mul (s_mul (snd x) (snd y)) s_root),
                 s_add (s_mul (fst x) (snd y)) (s_mul (snd x) (fst y))))
    (fun x => (s_neg (fst x), s_neg (snd x)))
    (fun x => (s_conjugate (fst x), s_mul (s_conjugate (snd x)) (s_conjugate s_root)))
    (pairs_equal s).

Fixpoint tower n :=
  match n with
  | O => Storey Qc 0%Qc 1%Qc (- (1))%Qc Qcplus Qcmult Qcopp (fun x => x) Qc_eq_dec
  | S n => next_storey (tower n)
  end.

Section NextStorey.
  Variable s : storey.
  Hypothesis laws : lawful s.
  Add Ring storey_ring : (proj1 laws : ring_theory _ _ _ _ _ _ _).
  Let up (x : element s) : element (next_storey s) := (x, s_0).

  Lemma next_is_lawful : lawful (next_storey s).
  Proof.
    destruct (proj2 laws) as (Add & Mul & Zero & One & Root).
    repeat split; cbn; repeat intros [? ?]; cbn; rewrite ?Add, ?Mul, ?Zero, ?One; f_equal; ring [Root].
  Qed.

  Lemma up_keeps x y :
    s_add (up x) (up y) = up (s_add x y) /\ s_mul (up x) (up y) = up (s_mul x y) /\
    s_neg (up x) = up (s_neg x) /\ s_conjugate (up x) = up (s_conjugate x).
  Proof.
    destruct (proj2 laws) as (_ & _ & Zero & _). unfold up.
    repeat split; cbn; rewrite ?Zero; f_equal; ring.
  Qed.

  Lemma next_root_squared : @s_mul (next_storey s) s_root s_root = up s_root.
  Proof. unfold up. cbn. f_equal; ring. Qed.
End NextStorey.

Lemma tower_is_lawful n : lawful (tower n).
Proof.
  induction n; [|apply next_is_lawful, IHn]. split; [exact Qcrt|]. repeat split.
Qed.

(** * Their union. A number is written down on the lowest storey that has it. *)

Inductive spelling := Rational (q : Qc) | Above (n : nat) (a b : spelling).

Definition height t := match t with Rational _ => O | Above n _ _ => S n end.

Fixpoint spell n : element (tower n) -> spelling :=
  match n with
  | O => Rational
  | S n => fun x =>
      if s_equal (snd x) s_0 then spell n (fst x) else Above n (spell n (fst x)) (spell n (snd x))
  end.

Fixpoint read n t : element (tower n) :=
  match n, t with
  | O, Rational q => q
  | O, _ => 0%Qc
  | S n, Above m a b => if Nat.eq_dec m n then (read n a, read n b) else (read n t, s_0)
  | S n, _ => (read n t, s_0)
  end.

Lemma spell_up n x : spell (S n) (x, s_0) = spell n x.
Proof. cbn. destruct (s_equal s_0 s_0); tauto. Qed.

Lemma read_up n t : height t <= n -> read (S n) t = (read n t, s_0).
Proof. destruct t as [|m]; cbn; auto. destruct (Nat.eq_dec m n); auto; lia. Qed.

Lemma spell_height n : forall x, height (spell n x) <= n.
Proof. induction n; cbn; auto. intros x. destruct (s_equal _ _); auto. Qed.

Lemma read_spell n : forall x, read n (spell n x) = x.
Proof.
  induction n; auto. intros [a b]. cbn [spell fst snd]. destruct (s_equal _ _) as [->|].
  - rewrite read_up, IHn; auto using spell_height.
  - cbn. destruct (Nat.eq_dec n n); [f_equal; apply IHn|tauto].
Qed.

Lemma spell_read t n : height t <= n -> spell n (read n t) = spell (height t) (read (height t) t).
Proof. induction 1; auto. rewrite read_up, spell_up; auto. Qed.

Definition cyclotomic := {t | spell (height t) (read (height t) t) = t}.

Definition number_of n (x : element (tower n)) : cyclotomic.
Proof. exists (spell n x). rewrite <- (spell_read _ n), read_spell; auto using spell_height. Defined.

Lemma cyclotomic_ext (x y : cyclotomic) : proj1_sig x = proj1_sig y -> x = y.
Proof.
  destruct x, y. cbn. intros <-. f_equal. apply UIP_dec.
  decide equality; auto using Qc_eq_dec, Nat.eq_dec.
Qed.

Lemma number_up n x : number_of (S n) (x, s_0) = number_of n x.
Proof. apply cyclotomic_ext, spell_up. Qed.

Lemma number_injective n x y : number_of n x = number_of n y -> x = y.
Proof.
  intros E. rewrite <- (read_spell n x), <- (read_spell n y). f_equal.
  exact (f_equal (@proj1_sig _ _) E).
Qed.

Lemma on_one_storey (x y z : cyclotomic) :
  exists n a b c, x = number_of n a /\ y = number_of n b /\ z = number_of n c.
Proof.
  set (n := height (proj1_sig x) + height (proj1_sig y) + height (proj1_sig z)).
  exists n, (read n (proj1_sig x)), (read n (proj1_sig y)), (read n (proj1_sig z)).
  repeat split; apply cyclotomic_ext; cbn [number_of proj1_sig]; rewrite spell_read by lia; symmetry;
    apply (proj2_sig (P := fun t => spell (height t) (read (height t) t) = t)).
Qed.

Section Lifting.
  Variable f : forall s, element s -> element s -> element s.

  Let on n t u := number_of n (f _ (read n t) (read n u)).

  Definition lifted (x y : cyclotomic) :=
    on (max (height (proj1_sig x)) (height (proj1_sig y))) (proj1_sig x) (proj1_sig y).

  Lemma lifted_number :
    (forall s x y, lawful s -> f (next_storey s) (x, s_0) (y, s_0) = (f s x y, s_0)) ->
    forall n x y, lifted (number_of n x) (number_of n y) = number_of n (f _ x y).
  Proof.
    intros Keeps n x y.
    assert (Any : forall t u m, max (height t) (height u) <= m ->
      on (max (height t) (height u)) t u = on m t u).
    { induction 1 as [|m ? ->]; auto. unfold on. rewrite !read_up by lia. cbn [tower].
      rewrite Keeps by apply tower_is_lawful. symmetry. apply number_up. }
    unfold lifted. cbn [number_of proj1_sig].
    rewrite (Any _ _ n) by (apply Nat.max_lub; apply spell_height).
    unfold on. rewrite !read_spell. reflexivity.
  Qed.
End Lifting.

Definition c_add := lifted (@s_add).
Definition c_mul := lifted (@s_mul).
Definition c_neg x := lifted (fun _ x _ => s_neg x) x x.
Definition c_conjugate x := lifted (fun _ x _ => s_conjugate x) x x.

Lemma c_add_number n x y : c_add (number_of n x) (number_of n y) = number_of n (s_add x y).
Proof. apply lifted_number. intros s a b Laws. apply (up_keeps s Laws a b). Qed.

Lemma c_mul_number n x y : c_mul (number_of n x) (number_of n y) = number_of n (s_mul x y).
Proof. apply lifted_number. intros s a b Laws. apply (up_keeps s Laws a b). Qed.

Lemma c_neg_number n x : c_neg (number_of n x) = number_of n (s_neg x).
Proof.
  apply (lifted_number (fun _ x _ => s_neg x)). intros s a b Laws. apply (up_keeps s Laws a b).
Qed.

Lemma c_conjugate_number n x : c_conjugate (number_of n x) = number_of n (s_conjugate x).
Proof.
  apply (lifted_number (fun _ x _ => s_conjugate x)). intros s a b Laws. apply (up_keeps s Laws a b).
Qed.

Lemma zero_number n : number_of 0 s_0 = number_of n s_0.
Proof. induction n; auto. rewrite IHn. symmetry. apply number_up. Qed.

Lemma one_number n : number_of 0 s_1 = number_of n s_1.
Proof. induction n; auto. rewrite IHn. symmetry. apply number_up. Qed.

Ltac on_storey :=
  repeat first [rewrite c_add_number|rewrite c_mul_number
               |rewrite c_neg_number|rewrite c_conjugate_number];
  apply f_equal.

(** Proves a law for x, y and z from that of a storey that has all three. *)
Ltac inherited x y z :=
  destruct (on_one_storey x y z) as (n & a & b & c & E1 & E2 & E3); rewrite ?E1, ?E2, ?E3;
  rewrite ?(zero_number n), ?(one_number n); on_storey; apply (tower_is_lawful n).

Ltac by_coordinates :=
  cbv [tower next_storey element s_0 s_1 s_root s_add s_mul s_neg s_conjugate fst snd];
  repeat apply (f_equal2 pair); field; discriminate.

Definition cyclotomic_numbers : amplitudes.
Proof.
  refine {|
    amplitude := cyclotomic; amp_0 := number_of 0 s_0; amp_1 := number_of 0 s_1;
    amp_add := c_add; amp_mul := c_mul; amp_sub x y := c_add x (c_neg y); amp_neg := c_neg;
    conjugate := c_conjugate; root n := number_of n s_root;
    inv_root2 := number_of 2 ((0, 0), (1 / (1 + 1), - (1 / (1 + 1))))%Qc
  |}.
  - constructor; try reflexivity;
      first [intros x y z; inherited x y z|intros x y; inherited x y y|intros x; inherited x x x].
  - on_storey. reflexivity.
  - intros n. rewrite <- (number_up n). on_storey. apply next_root_squared, tower_is_lawful.
  - rewrite (one_number 2), <- (number_up 1). on_storey. by_coordinates.
  - intros x y. inherited x y y.
  - intros x y. inherited x y y.
  - intros n. rewrite (one_number n). on_storey. apply tower_is_lawful.
  - on_storey. by_coordinates.
Defined.

Theorem cyclotomic_numbers_are_not_trivial : @amp_0 cyclotomic_numbers <> amp_1.
Proof. intros E. apply number_injective in E. discriminate E. Qed.
