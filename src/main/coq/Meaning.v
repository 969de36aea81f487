(** What words, circuits and claims mean. An exported theorem's statement rests on this part alone. *)
Require Import NArith Qcanon List Bool.
Import ListNotations.
Close Scope Qc_scope.
Close Scope Q_scope.

(** * Numbers: [Num a b] is a + b * sqrt 2, for rational a and b. *)

Record num := Num { rational : Qc; irrational : Qc }.

Definition zero := Num 0%Qc 0%Qc.
Definition add x y := Num (rational x + rational y)%Qc (irrational x + irrational y)%Qc.
Definition neg x := Num (- rational x)%Qc (- irrational x)%Qc.
Definition sub x y := add x (neg y).
Definition over_root2 x := Num (irrational x) (rational x / (1 + 1))%Qc.
Definition half x := over_root2 (over_root2 x).

(** * Words act on vectors, whose indices start at 1. The rightmost letter acts first. *)

Inductive letter :=
| Neg (a : positive)
| X (a b : positive)
| K (a b c d : positive)
| IH.

Definition even (i : positive) := match i with xO _ => true | _ => false end.

(** The other index of the pair 1 and 2, or 3 and 4, and so on. *)
Definition mate i := if even i then Pos.pred i else Pos.succ i.

Definition act (l : letter) (v : positive -> num) (i : positive) : num :=
  match l with
  | Neg a => if Pos.eqb i a then neg (v i) else v i
  | X a b => if Pos.eqb i a then v b else if Pos.eqb i b then v a else v i
  | K a b c d =>
      if Pos.eqb i a then half (add (add (v a) (v b)) (add (v c) (v d)))
      else if Pos.eqb i b then half (add (sub (v a) (v b)) (sub (v c) (v d)))
      else if Pos.eqb i c then half (sub (add (v a) (v b)) (add (v c) (v d)))
      else if Pos.eqb i d then half (sub (sub (v a) (v b)) (sub (v c) (v d)))
      else v i
  | IH => over_root2 (if even i then sub (v (mate i)) (v i) else add (v i) (v (mate i)))
  end.

Fixpoint eval (w : list letter) (v : positive -> num) : positive -> num :=
  match w with [] => v | l :: rest => act l (eval rest v) end.

(** A well-formed letter relates the entries 1 to n among themselves: it is an n by n matrix. *)
Definition letter_within n l :=
  match l with
  | Neg a => a <=? n
  | X a b => (a <? b) && (b <=? n)
  | K a b c d => (a <? b) && (b <? c) && (c <? d) && (d <=? n)
  | IH => even n
  end%positive.

Definition words_equal (n : positive) (lhs rhs : list letter) : Prop :=
  forallb (letter_within n) (lhs ++ rhs) = true /\
  forall v i, (i <= n)%positive -> eval lhs v i = eval rhs v i.

(** * Circuits act on states. Bit w of a basis state is wire w. The first gate acts first. *)

Inductive gate :=
| Had (target : N)
| CX (controls : list N) (target : N)
| CZ (controls : list N).

Definition bit (s w : N) := N.testbit s w.
Definition put (s w : N) (value : bool) := if value then N.setbit s w else N.clearbit s w.
Definition all_set (ws : list N) (s : N) := forallb (bit s) ws.

Definition fire (g : gate) (v : N -> num) (s : N) : num :=
  match g with
  | Had t => over_root2 ((if bit s t then sub else add) (v (put s t false)) (v (put s t true)))
  | CX cs t => if all_set cs s then v (put s t (negb (bit s t))) else v s
  | CZ cs => if all_set cs s then neg (v s) else v s
  end.

Fixpoint run (c : list gate) (v : N -> num) : N -> num :=
  match c with [] => v | g :: rest => run rest (fire g v) end.

(** The state has wire w in 0. *)
Definition starts_in_0 (w : N) (v : N -> num) := forall s, bit s w = true -> v s = zero.

(** Where a permutation takes a wire. The empty list is the identity. *)
Definition destination (permutation : list N) (w : N) := nth (N.to_nat w) permutation w.

(** LEFT, then the permutation, then the sign, equals RIGHT on every input whose ancillas are 0. *)
Definition circuits_equal (ancillas permutation : list N) (negated : bool) (lhs rhs : list gate) :=
  forall v, (forall w, In w ancillas -> starts_in_0 w v) ->
  forall s s', (forall w, bit s' (destination permutation w) = bit s w) ->
  run rhs v s' = if negated then neg (run lhs v s) else run lhs v s.
