(** Words and circuits without phase gates have their meaning in Q(sqrt 2). It lies within the
    cyclotomic numbers, so their theorems follow from those for all amplitudes. *)
Require Import NArith Qcanon List Bool.
From Dyadcert Require Import Meaning PhaseMeaning Basics Renaming Words Gates Circuits Cyclotomic.
Import ListNotations.
Close Scope Qc_scope.
Close Scope Q_scope.

Definition as_phase_gate g :=
  match g with Had t => Hadamard t | CX cs t => Not cs t | CZ cs => Phase 1 0 cs end.

Section RealClaims.
  Existing Instance cyclotomic_numbers.
  Add Ring amplitude_ring : (@ring_laws cyclotomic_numbers).

  Definition as_amplitude x : amplitude :=
    number_of 2 ((rational x, 0), (irrational x, - irrational x))%Qc.

  Lemma as_amplitude_injective x y : as_amplitude x = as_amplitude y -> x = y.
  Proof. destruct x, y. intros E. apply number_injective in E. injection E as -> -> _. reflexivity. Qed.

  Ltac coordinates law :=
    symmetry; refine (eq_trans law (f_equal (number_of 2) _));
    cbv [add neg over_root2 rational irrational]; by_coordinates.

  Lemma as_zero : as_amplitude zero = amp_0.
  Proof. symmetry. apply (zero_number 2). Qed.

  Lemma as_add x y : as_amplitude (add x y) = amp_add (as_amplitude x) (as_amplitude y).
  Proof. coordinates uconstr:(c_add_number 2 _ _). Qed.

  Lemma as_neg x : as_amplitude (neg x) = amp_neg (as_amplitude x).
  Proof. coordinates uconstr:(c_neg_number 2 _). Qed.

  Lemma as_over_root2 x : as_amplitude (over_root2 x) = amp_mul inv_root2 (as_amplitude x).
  Proof. coordinates uconstr:(c_mul_number 2 _ _). Qed.

  Ltac inwards :=
    unfold half, sub; repeat first [rewrite as_over_root2|rewrite as_add|rewrite as_neg].

  Lemma as_eval w v : forall i,
    apply_word w (fun i => as_amplitude (v i)) i = as_amplitude (eval w v i).
  Proof.
    induction w as [|[] w IHw]; intros i; cbn [apply_word apply_letter eval act]; auto;
      rewrite !IHw; cases; inwards; ring.
  Qed.

  Lemma as_run c : forall v s,
    evolve (map as_phase_gate c) (fun s => as_amplitude (v s)) s = as_amplitude (run c v s).
  Proof.
    induction c as [|g c IHc]; intros v s; [reflexivity|]. cbn [map evolve run]. rewrite <- IHc.
    apply evolve_ext. intros x. destruct g; cbn [as_phase_gate apply_gate fire turn N.iter Pos.iter];
      rewrite ?root_0; cases; inwards; ring.
  Qed.

  Theorem check_words_sound n lhs rhs proof : check_words n lhs rhs proof = true ->
    words_equal n lhs rhs.
  Proof.
    intros E. destruct (check_words_equivalent _ _ _ _ E) as [Within Equal]. split; auto.
    intros v i _. apply as_amplitude_injective. rewrite <- !as_eval. apply Equal.
  Qed.

  Theorem check_circuits_sound wires ancillas permutation (negated : bool) lhs rhs proof :
    check_circuits wires ancillas permutation (if negated then 1 else 0)%N 0 None
      (map as_phase_gate lhs) (map as_phase_gate rhs) proof = true ->
    circuits_equal ancillas permutation negated lhs rhs.
  Proof.
    intros E v Clean s s' Bits. apply check_operators_sound in E. apply as_amplitude_injective.
    rewrite <- as_run, E with (s := s), as_run; auto.
    - destruct negated; cbn [turn N.iter Pos.iter]; rewrite ?root_0; inwards; ring.
    - intros w Ancilla x One. rewrite (Clean w); auto using as_zero.
  Qed.
End RealClaims.
