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
  // spotless:off
  record Circuits(
      int wires, String left, String right, List<Integer> ancillas, List<Integer> permutation,
      int sign) implements Claim {
    // spotless:on
    /** Copies the lists. */
    public Circuits {
      ancillas = List.copyOf(ancillas);
      permutation = List.copyOf(permutation);
    }

    @Override
    public String statement() {
      String factor = sign == 1 ? "" : ", up to sign (a factor of -1)";
      return "left = right" + terms(wires, factor, permutation, ancillas);
    }
  }

  /**
   * A claim of format version 2. LEFT, then the permutation, then the phase, equals RIGHT on every
   * input whose ancillas are 0. With {@code measured}, it says only that measuring those wires
   * gives the same probabilities on both sides, for every such input state.
   *
   * @param wires the number of wires
   * @param left a circuit, which may have phase gates
   * @param right a circuit, which may have phase gates
   * @param ancillas the wires that start in 0
   * @param permutation entry i is the wire of RIGHT that carries output i of LEFT; empty for none
   * @param phase the global phase as a multiple of π: "0", "1", or such as "1/4" in lowest terms
   * @param scratch how many more wires the proof may use, which relaxes nothing
   * @param measured the only wires that are observed, numbered as in RIGHT; absent for operators
   */
  // spotless:off
  record GeneralCircuits(
      int wires, String left, String right, List<Integer> ancillas, List<Integer> permutation,
      String phase, int scratch, Optional<List<Integer>> measured) implements Claim {
    // spotless:on
    /** Copies the lists. */
    public GeneralCircuits {
      ancillas = List.copyOf(ancillas);
      permutation = List.copyOf(permutation);
      measured = measured.isEmpty() ? measured : Optional.of(List.copyOf(measured.get()));
    }

    @Override
    public String statement() {
      String value = phase.equals("1") ? "-1" : "e^(i*pi*" + phase + ")";
      String factor = phase.equals("0") ? "" : ", up to a global phase (a factor of " + value + ")";
      String alike = "left and right give the same probabilities when only the wires ";
      String head = measured.isEmpty() ? "left = right" : alike + measured.get() + " are measured";
      return head + terms(wires, factor, permutation, ancillas);
    }
  }

  private static String terms(int wires, String factor, List<Integer> order, List<Integer> zeros) {
    return (", as circuits on " + wires + " wires" + factor)
        + (order.isEmpty() ? "" : ", up to the permutation " + order + " of the outputs")
        + (zeros.isEmpty() ? "" : ", on inputs whose ancillas " + zeros + " are 0");
  }
}
