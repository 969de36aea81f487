(** The claims of version 2 can be false: these are refuted by computing in the cyclotomic numbers. *)
Require Import NArith QArith Qcanon List.
From Dyadcert Require Import Meaning PhaseMeaning Cyclotomic.
Import ListNotations.
Close Scope Qc_scope.
Close Scope Q_scope.

Section Examples.
  Existing Instance cyclotomic_numbers.

  Fixpoint coefficients t :=
    match t with Rational q => [this q] | Above _ a b => coefficients a ++ coefficients b end.

  Ltac differ E :=
    apply (f_equal (fun x : cyclotomic => coefficients (proj1_sig x))) in E;
    vm_compute in E; discriminate E.

  Let everywhere_1 (s : N) := amp_1.

  Example t_is_not_its_inverse : ~ operators_equal [] [] 0 0 [Phase 1 2 [0%N]] [Phase 7 2 [0%N]].
  Proof.
    intros E. specialize (E _ everywhere_1 (fun _ => False_ind _) 1%N 1%N).
    assert (Same : forall w, bit 1 (destination [] w) = bit 1 w)
      by (intros w; unfold destination; destruct (N.to_nat w); reflexivity).
    specialize (E Same). differ E.
  Qed.

  (** The two agree on each basis state, but not on their sum. *)
  Example z_before_h_is_seen :
    ~ measure_alike 1 [] [] [0%N] [Phase 1 0 [0%N]; Hadamard 0] [Hadamard 0].
  Proof.
    intros E. specialize (E _ everywhere_1 (fun _ => False_ind _) [0%N] [true] eq_refl). differ E.
  Qed.

  Example h_is_a_fair_coin :
    let v := evolve [Hadamard 1] (fun s => if N.eqb s 0 then amp_1 else amp_0) in
    coefficients (proj1_sig (probability 2 [1%N] [true] v)) = [1 # 2]%Q.
  Proof. vm_compute. reflexivity. Qed.
End Examples.
