(** What circuits with phase gates mean, and claims about them. The statement of a version 2 theorem
    rests on this part, and on [bit], [put], [all_set] and [destination] above it. *)
Require Import NArith Ring List.
From Dyadcert Require Import Meaning.
Import ListNotations.

Declare Scope amp_scope.
Delimit Scope amp_scope with amp.

(** * Numbers. A theorem holds for every ring with these laws, and so for the complex numbers, where
    [root n] is e^(i pi / 2^n) and [inv_root2] is 1 / sqrt 2. *)

Class amplitudes := {
  amplitude : Type;
  amp_0 : amplitude;
  amp_1 : amplitude;
  amp_add : amplitude -> amplitude -> amplitude;
  amp_mul : amplitude -> amplitude -> amplitude;
  amp_sub : amplitude -> amplitude -> amplitude;
  amp_neg : amplitude -> amplitude;
  conjugate : amplitude -> amplitude;
  root : nat -> amplitude;
  inv_root2 : amplitude;
  ring_laws : ring_theory amp_0 amp_1 amp_add amp_mul amp_sub amp_neg eq;
  root_0 : root 0 = amp_neg amp_1;
  root_squared : forall n, amp_mul (root (S n)) (root (S n)) = root n;
  root_2 : root 2 = amp_mul inv_root2 (amp_add amp_1 (root 1));
  conjugate_add : forall x y, conjugate (amp_add x y) = amp_add (conjugate x) (conjugate y);
  conjugate_mul : forall x y, conjugate (amp_mul x y) = amp_mul (conjugate x) (conjugate y);
  conjugate_root : forall n, amp_mul (root n) (conjugate (root n)) = amp_1;
  conjugate_inv_root2 : conjugate inv_root2 = inv_root2
}.

Notation "0" := amp_0 : amp_scope.
Notation "1" := amp_1 : amp_scope.
Notation "x + y" := (amp_add x y) : amp_scope.
Notation "x * y" := (amp_mul x y) : amp_scope.
Notation "x - y" := (amp_sub x y) : amp_scope.
Notation "- x" := (amp_neg x) : amp_scope.

(** * Circuits. [Phase k n C] is e^(i pi k / 2^n) where the wires C are 1. So z is [Phase 1 0]. *)

Inductive phase_gate :=
| Hadamard (target : N)
| Not (controls : list N) (target : N)
| Phase (k : N) (n : nat) (controls : list N).

Definition below (count : N) := map N.of_nat (seq 0 (N.to_nat count)).

Section PhaseMeaning.
  Context {R : amplitudes}.
  Open Scope amp_scope.

  (** e^(i pi k / 2^n) *)
  Definition turn (k : N) (n : nat) := N.iter k (amp_mul (root n)) 1.

  Definition apply_gate (g : phase_gate) (v : N -> amplitude) (s : N) :=
    match g with
    | Hadamard t =>
        inv_root2 * (if bit s t then amp_sub else amp_add) (v (put s t false)) (v (put s t true))
    | Not cs t => if all_set cs s then v (put s t (negb (bit s t))) else v s
    | Phase k n cs => if all_set cs s then turn k n * v s else v s
    end.

  Fixpoint evolve (c : list phase_gate) (v : N -> amplitude) : N -> amplitude :=
    match c with [] => v | g :: rest => evolve rest (apply_gate g v) end.

  (** The state has wire w in 0. *)
  Definition clean (w : N) (v : N -> amplitude) := forall s, bit s w = true -> v s = 0.

  (** The sum of f over all the values of the wires ws. The other wires are as in s. *)
  Fixpoint sum_over (ws : list N) (f : N -> amplitude) (s : N) :=
    match ws with
    | [] => f s
    | w :: rest => sum_over rest f (put s w false) + sum_over rest f (put s w true)
    end.

  (** The sum of |v s|^2 over the basis states s in which the measured wires show the outcome. *)
  Definition probability (wires : N) (measured : list N) (outcome : list bool) v :=
    sum_over (below wires) (fun s =>
      if list_eq_dec Bool.bool_dec (map (bit s) measured) outcome then v s * conjugate (v s) else 0)
      0%N.
End PhaseMeaning.

(** * Claims *)

(** LEFT, then the permutation, then e^(i pi k / 2^n), equals RIGHT on every input whose ancillas
    are 0. *)
Definition operators_equal (ancillas permutation : list N) k n (lhs rhs : list phase_gate) :=
  forall (R : amplitudes) v, (forall w, In w ancillas -> clean w v) ->
  forall s s', (forall w, bit s' (destination permutation w) = bit s w) ->
  evolve rhs v s' = amp_mul (turn k n) (evolve lhs v s).

(** On every input whose ancillas are 0, each outcome is as likely on the measured wires of RIGHT as
    on the wires of LEFT that the permutation takes to them. *)
Definition measure_alike wires (ancillas permutation measured : list N) (lhs rhs : list phase_gate) :=
  forall (R : amplitudes) v, (forall w, In w ancillas -> clean w v) ->
  forall sources outcome, map (destination permutation) sources = measured ->
  probability wires measured outcome (evolve rhs v) = probability wires sources outcome (evolve lhs v).
