package org.dyadcert.check;

import static java.util.Arrays.binarySearch;
import static org.dyadcert.check.Numbers.ascend;
import static org.dyadcert.check.Numbers.read;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_GATE;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_PHASE;
import static org.dyadcert.check.Term.NO_TARGET;

import java.util.List;

/** The gates h[t], x[C,t], z[C] and p(k/d)[C]. A z is the phase gate of the angle π. */
final class Gates {
  /** Angles are in units of π/2^30, so those above 0 and below 2π are the positive ints. */
  static final int PI = 1 << 30;

  /** Returns the gates, if each is well formed on so many wires. */
  static List<Term> wellFormed(List<Term> gates, long wires) throws RejectedException {
    String angles = "p(k/d) with k odd and below 2d, and d a power of 2 from 2 to 2^30";
    String kinds = "h[t], x[C,t], z[C] or p(k/d)[C], with C increasing, on distinct wires below %s";
    for (Term gate : gates) {
      int angle = angle(gate.name), target = gate.target;
      boolean phase = angle > 0 && phase(angle).name.equals(gate.name);
      need(phase || !gate.name.startsWith("p("), MALFORMED_PHASE, angles, gate.name);
      boolean hOrX = gate.name.equals("x") || (gate.name.equals("h") && gate.numbers.length == 0);
      boolean aimed = 0 <= target && target < wires && binarySearch(gate.numbers, target) < 0;
      boolean valid = (phase || (hOrX && aimed)) && ascend(-1, gate.numbers, wires);
      need(valid, MALFORMED_GATE, kinds, wires, gate);
    }
    return gates;
  }

  /** Is 0 for h and x. It is lenient: a name is valid only if {@link #phase} gives it back. */
  static int angle(String name) {
    String[] parts = name.replace("z", "1/1").replace("p(", "").replace(")", "").split("/", -1);
    return parts.length < 2 ? 0 : read(parts[0]) * (PI / Math.max(1, read(parts[1])));
  }

  /** The phase gate of a positive angle, in lowest terms. */
  static Term phase(int angle, int... controls) {
    int unit = Integer.lowestOneBit(angle);
    String name = angle == PI ? "z" : "p(" + angle / unit + "/" + PI / unit + ")";
    return new Term(name, NO_TARGET, controls);
  }
}
