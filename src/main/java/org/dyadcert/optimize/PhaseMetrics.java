package org.dyadcert.optimize;

import java.util.Arrays;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.pauli.Tableau;

/**
 * What a circuit costs when it is spelled in one- and two-wire gates, with nothing merged. So a
 * Toffoli counts 7 T's and 6 two-wire gates.
 *
 * @param finerRotations the phases by angles finer than T's
 */
public record PhaseMetrics(long finerRotations, long ts, long twoWireGates, int gates) {
  private static final int TS_OF_TOFFOLI = 7;
  private static final int CNOTS_OF_TOFFOLI = 6;

  /** The parities of a wider phase would overflow the counts. */
  private static final int MAX_WIDTH = 32;

  public static PhaseMetrics of(Circuit circuit) {
    long finer = 0;
    long ts = 0;
    long twoWire = 0;
    for (Gate gate : circuit.gates()) {
      if (Tableau.isClifford(gate)) {
        twoWire += gate.width() / 2;
      } else if (gate.angle().isPi()) {
        ts += TS_OF_TOFFOLI * ToffoliLadder.toffolis(gate);
        twoWire += CNOTS_OF_TOFFOLI * ToffoliLadder.toffolis(gate);
      } else {
        long parities = (1L << Math.min(gate.width(), MAX_WIDTH)) - 1;
        ts += needsFinerAngles(gate) ? 0 : parities;
        finer += needsFinerAngles(gate) ? parities : 0;
        twoWire += parities - 1;
      }
    }
    return new PhaseMetrics(finer, ts, twoWire, circuit.size());
  }

  /** Whether this is a p whose parities get angles finer than T's. */
  static boolean needsFinerAngles(Gate gate) {
    return gate.kind() == Gate.Kind.P
        && gate.width() > 0
        && gate.width() + gate.angle().level() > 3;
  }

  /** Fewer rotations, then fewer of the finer ones, then fewer two-wire gates, then fewer gates. */
  boolean isBetterThan(PhaseMetrics other) {
    return Arrays.compare(ranking(), other.ranking()) < 0;
  }

  private long[] ranking() {
    return new long[] {finerRotations + ts, finerRotations, twoWireGates, gates};
  }
}
