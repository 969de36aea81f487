(** What follows from the laws of amplitudes. *)
Require Import NArith Ring.
From Dyadcert Require Import PhaseMeaning.

Section Amplitudes.
  Context {R : amplitudes}.
  Add Ring amplitude_ring : ring_laws.
  Open Scope amp_scope.

  Lemma i_squared : root 1 * root 1 = - (1).
  Proof. rewrite root_squared. apply root_0. Qed.

  Lemma two_halves : (1 + 1) * inv_root2 * inv_root2 = 1.
  Proof.
    transitivity (- root 1 * (root 2 * root 2)); [rewrite root_2|rewrite (root_squared 1)];
      ring [i_squared].
  Qed.

  Lemma conjugate_sub x y : conjugate (x - y) = conjugate x - conjugate y.
  Proof. replace x with (x - y + y) at 2 by ring. rewrite conjugate_add. ring. Qed.

  Lemma turn_succ k n : turn (N.succ k) n = root n * turn k n.
  Proof.
    unfold turn. destruct k; [reflexivity|]. apply Pos.iter_succ.
  Qed.

  Lemma turn_double k n : turn (N.double k) (S n) = turn k n.
  Proof.
    induction k using N.peano_ind; [reflexivity|].
    replace (N.double (N.succ k)) with (N.succ (N.succ (N.double k))) by (destruct k; reflexivity).
    rewrite !turn_succ, IHk, <- (root_squared n). ring.
  Qed.

  Definition norm x := x * conjugate x.

  Lemma norm_turn k n x : norm (turn k n * x) = norm x.
  Proof.
    induction k using N.peano_ind; [f_equal; cbn; ring|].
    rewrite <- IHk, turn_succ. unfold norm. rewrite !conjugate_mul. ring [(conjugate_root n)].
  Qed.
End Amplitudes.

Ltac arithmetic := reflexivity || ring || ring [two_halves].
