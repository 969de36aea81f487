(** Reads a proof from bytes. Coq takes far longer to parse and type a literal list of steps than to
    replay it, so steps come packed and are unpacked by the virtual machine. Nothing here is trusted
    or needs a proof: the checkers are sound whatever they are given. ProofEncoder.java writes what
    this reads. *)
Require Import NArith ZArith List Strings.Byte FMapPositive.
From Dyadcert Require Import Meaning PhaseMeaning Relations Words Circuits.
Import ListNotations.

Inductive packed :=
| NoBytes
| Bytes (b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 : byte) (rest : packed).

Fixpoint unpack p (tail : list byte) :=
  match p with
  | NoBytes => tail
  | Bytes b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 rest =>
      [b0; b1; b2; b3; b4; b5; b6; b7; b8; b9; b10; b11; b12; b13; b14; b15] ++ unpack rest tail
  end.

Definition reader A := list byte -> A * list byte.
Definition found {A} (x : A) : reader A := fun input => (x, input).
Definition and_then {A B} (first : reader A) (rest : A -> reader B) : reader B :=
  fun input => let (x, more) := first input in rest x more.

Section Decoding.
  Notation "x <- first ;; rest" := (and_then first (fun x => rest))
    (at level 61, first at next level, right associativity).

  (** Seven bits to a byte, lowest first. A byte of 128 or more is not the last. *)
  Fixpoint read_number (input : list byte) : N * list byte :=
    match input with
    | [] => (0, [])
    | b :: rest =>
        let n := Byte.to_N b in
        if n <? 128 then (n, rest)
        else let (high, more) := read_number rest in (n - 128 + 128 * high, more)
    end%N.

  Definition read_positive : reader positive :=
    n <- read_number ;; found match n with Npos p => p | N0 => xH end.

  Definition read_flag : reader bool := n <- read_number ;; found (N.odd n).

  (** 0, -1, 1, -2, 2 and so on. *)
  Definition read_signed : reader Z :=
    n <- read_number ;;
    found match n with
          | N0 => Z0
          | Npos xH => Zneg 1
          | Npos (xO p) => Zpos p
          | Npos (xI p) => Zneg (Pos.succ p)
          end.

  (** A count, and so many items. It does not recurse on the count, which would be slow. *)
  Definition read_folding {A B} (item : reader A) (keep : A -> B -> B) (start : B) : reader B :=
    fun input =>
      let (count, more) := read_number input in
      let once '(sofar, input) := let (x, more) := item input in (keep x sofar, more) in
      N.iter count once (start, more).

  Definition read_list {A} (item : reader A) : reader (list A) :=
    backwards <- read_folding item cons [] ;; found (rev' backwards).

  (** Actions recur, so each is spelled out once. This gives the reader of a list of steps. *)
  Definition read_actions {A} (action : reader A) (default : A) : reader (reader (list (Z * A))) :=
    let keep a '(next, known) := (Pos.succ next, PositiveMap.add next a known) in
    numbered <- read_folding action keep (xH, PositiveMap.empty A) ;;
    let look_up k := match PositiveMap.find k (snd numbered) with Some a => a | None => default end in
    found (read_list (distance <- read_signed ;; k <- read_positive ;; found (distance, look_up k))).

  Definition read_letter : reader letter :=
    indices <- read_list read_positive ;;
    found match indices with [a] => Neg a | [a; b] => X a b | [a; b; c; d] => K a b c d | _ => IH end.

  Definition relation_names :=
    [R1a; R1b; R1c; R2a; R2b; R2c; R2d; R2e; R2f; R3a; R3b; R3c; R3d; R3e; R3f; R3g;
     R4a; R4b; R4c; R5a; R6a; R7a; R7b; R7c; R7d].

  Definition read_word_action : reader word_action :=
    kind <- read_number ;;
    match kind with
    | 0 => distance <- read_signed ;; found (MoveLetter distance)
    | 1 => lemma <- read_positive ;; targets <- read_list read_positive ;; reverse <- read_flag ;;
           found (ByLemma lemma targets reverse)
    | _ => r <- read_number ;; variables <- read_list read_positive ;; reverse <- read_flag ;;
           found (ByRelation (nth (N.to_nat r) relation_names R1a) variables reverse)
    end%N.

  Definition read_word_lemma steps : reader word_lemma :=
    number <- read_positive ;; lhs <- read_list read_letter ;; rhs <- read_list read_letter ;;
    own <- steps ;; found (WordLemma number lhs rhs own).

  Definition read_word_proof : reader word_proof :=
    steps <- read_actions read_word_action (MoveLetter 0) ;;
    lemmas <- read_list (read_word_lemma steps) ;; own <- steps ;; found (WordProof lemmas own).

  Definition read_gate : reader phase_gate :=
    kind <- read_number ;;
    match kind with
    | 0 => t <- read_number ;; found (Hadamard t)
    | 1 => cs <- read_list read_number ;; t <- read_number ;; found (Not cs t)
    | _ => k <- read_number ;; n <- read_number ;; cs <- read_list read_number ;;
           found (Phase k (N.to_nat n) cs)
    end%N.

  Definition read_circuit_action : reader circuit_action :=
    kind <- read_number ;;
    match kind with
    | 0 => distance <- read_signed ;; found (MoveGate distance)
    | 1 => lemma <- read_positive ;; on <- read_list (read_list read_number) ;; reverse <- read_flag ;;
           found (Place lemma on reverse)
    | 2 => g <- read_gate ;; found (Drop g)
    | _ => g <- read_gate ;; found (Insert g)
    end%N.

  Definition read_grounds steps : reader grounds :=
    kind <- read_number ;;
    match kind with
    | 0 => word <- read_positive ;; found (FromWord word)
    | 1 => halved <- read_positive ;; found (FromHalved halved)
    | _ => scratch <- read_number ;; own <- steps ;; found (FromSteps scratch own)
    end%N.

  Definition read_circuit_lemma steps : reader circuit_lemma :=
    number <- read_positive ;; wires <- read_number ;;
    lhs <- read_list read_gate ;; rhs <- read_list read_gate ;; why <- read_grounds steps ;;
    found (CircuitLemma number wires lhs rhs why).

  (** It begins with a proof on words that has no steps of its own. *)
  Definition read_circuit_proof : reader circuit_proof :=
    on_words <- read_word_proof ;; steps <- read_actions read_circuit_action (MoveGate 0) ;;
    lemmas <- read_list (read_circuit_lemma steps) ;; scratch <- read_number ;; own <- steps ;;
    found (CircuitProof (word_proof_lemmas on_words) lemmas scratch own).
End Decoding.

Definition decode {A} (read : reader A) (parts : list packed) :=
  fst (read (fold_right unpack [] parts)).
