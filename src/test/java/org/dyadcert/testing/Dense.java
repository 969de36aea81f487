package org.dyadcert.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Scalar;

/**
 * A circuit's matrix, straight from the meaning of its gates. It shares no code with the product.
 */
public final class Dense {
  private Dense() {}

  /** Entry [input][output]. */
  public static Scalar[][] of(Circuit circuit) {
    int n = 1 << circuit.wires();
    Scalar[][] matrix = new Scalar[n][n];
    for (int input = 0; input < n; input++) {
      BigInteger[] state = new BigInteger[n];
      Arrays.fill(state, BigInteger.ZERO);
      state[input] = BigInteger.ONE;
      int hadamards = 0;
      for (Gate gate : circuit.gates()) {
        state = after(gate, state);
        hadamards += gate.kind() == Gate.Kind.H ? 1 : 0;
      }
      for (int output = 0; output < n; output++) {
        matrix[input][output] = Scalar.of(state[output], hadamards);
      }
    }
    return matrix;
  }

  private static BigInteger[] after(Gate gate, BigInteger[] state) {
    int controls = Arrays.stream(gate.controls()).map(wire -> 1 << wire).sum();
    int bit = 1 << gate.target();
    BigInteger[] next = state.clone();
    for (int s = 0; s < state.length; s++) {
      if ((s & controls) == controls) {
        next[s] =
            switch (gate.kind()) {
              case P -> throw new IllegalArgumentException(gate + " is not real");
              case X -> state[s ^ bit];
              case Z -> state[s].negate();
              case H ->
                  (s & bit) == 0 ? state[s].add(state[s | bit]) : state[s ^ bit].subtract(state[s]);
            };
      }
    }
    return next;
  }

  public static boolean holds(Claim claim) {
    if (claim instanceof Claim.Circuits circuits) {
      return agree(
          of(Circuit.parse(circuits.wires(), claim.left())),
          of(Circuit.parse(circuits.wires(), claim.right())),
          circuits.ancillas(),
          circuits.permutation(),
          circuits.sign());
    }
    int n = ((Claim.Words) claim).n();
    return Matrix.of(n, Word.parse(claim.left())).equals(Matrix.of(n, Word.parse(claim.right())));
  }

  public static boolean agree(
      Scalar[][] left,
      Scalar[][] right,
      List<Integer> ancillas,
      List<Integer> permutation,
      int sign) {
    int dirty = ancillas.stream().mapToInt(wire -> 1 << wire).sum();
    for (int output = 0; output < left.length; output++) {
      int moved = permutation.isEmpty() ? output : 0;
      for (int wire = 0; wire < permutation.size(); wire++) {
        moved |= (output >> wire & 1) << permutation.get(wire);
      }
      for (int input = 0; input < left.length; input++) {
        if ((input & dirty) == 0
            && !right[input][moved].equals(
                sign > 0 ? left[input][output] : left[input][output].negate())) {
          return false;
        }
      }
    }
    return true;
  }
}
