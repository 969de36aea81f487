package org.dyadcert.check;

import java.util.List;
import java.util.Optional;

/** What a certificate states. Only a {@link Checker.Verified} says that a claim is true. */
public sealed interface Claim {
  /** Returns the left side, in the spelling of certificates. */
  String left();

  /** Returns the right side, in the spelling of certificates. */
  String right();

  /** Returns the statement about "left" and "right", with every relaxation, in one line. */
  String statement();

  /**
   * Two words are the same matrix.
   *
   * @param n the size of the matrix
   * @param left a word
   * @param right a word
   */
  record Words(int n, String left, String right) implements Claim {
    @Override
    public String statement() {
      return "left = right, as words on n = " + n;
    }
  }

  /**
   * LEFT, then the permutation, then the sign, equals RIGHT on every input whose ancillas are 0.
   *
   * @param wires the number of wires
   * @param left a circuit
   * @param right a circuit
   * @param ancillas the wires that start in 0
   * @param permutation entry i is the wire of RIGHT that carries output i of LEFT; empty for none
   * @param sign 1 or -1
   */
  record Circuits(
      int wires,
      String left,
      String right,
      List<Integer> ancillas,
      List<Integer> permutation,
      int sign)
      implements Claim {
    /** Copies the lists. */
    public Circuits {
      ancillas = List.copyOf(ancillas);
      permutation = List.copyOf(permutation);
    }

    @Override
    public String statement() {
      return "left = right, as circuits on "
          + wires
          + " wires"
          + (sign == 1 ? "" : ", up to sign (a factor of -1)")
          + (permutation.isEmpty()
              ? ""
              : ", up to the permutation " + permutation + " of the outputs")
          + (ancillas.isEmpty() ? "" : ", on inputs whose ancillas " + ancillas + " are 0");
    }
  }

  /** A claim in version 2, which may have phase gates, scratch wires and measured wires. */
  record GeneralCircuits(
      int wires,
      String left,
      String right,
      List<Integer> ancillas,
      List<Integer> permutation,
      String phase,
      int scratch,
      Optional<List<Integer>> measured)
      implements Claim {
    @Override
    public String statement() {
      return measured
              .map(seen -> "left and right measure alike on the wires " + seen)
              .orElse("left = right")
          + ", as circuits on "
          + wires
          + " wires"
          + (phase.equals("0") ? "" : ", up to the global phase e^(i pi " + phase + ")")
          + (permutation.isEmpty()
              ? ""
              : ", up to the permutation " + permutation + " of the outputs")
          + (ancillas.isEmpty() ? "" : ", on inputs whose ancillas " + ancillas + " are 0");
    }
  }
}
