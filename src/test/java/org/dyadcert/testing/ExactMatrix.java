package org.dyadcert.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;

/**
 * A small circuit's exact matrix, phase gates included, straight from the meaning of its gates. It
 * shares no code with the product's numbers or its simulator.
 */
public final class ExactMatrix {
  /**
   * A sum of coefficient * e^(i pi angle / 2^30), for angles below 2^30.
   *
   * @param terms the coefficients other than 0, without trailing zeros
   */
  public record Entry(Map<Long, BigDecimal> terms) {
    private static final long PI = 1L << 30;
    public static final Entry ZERO = new Entry(Map.of());
    public static final Entry ONE = phase(Angle.ZERO);
    private static final Entry ROOT_HALF =
        phase(Angle.QUARTER_PI)
            .plus(phase(Angle.QUARTER_PI.negate()))
            .times(new Entry(Map.of(0L, new BigDecimal("0.5"))));

    public static Entry phase(Angle angle) {
      Map<Long, BigDecimal> terms = new TreeMap<>();
      add(terms, PI / angle.denominator() * angle.numerator(), BigDecimal.ONE);
      return new Entry(terms);
    }

    private static void add(Map<Long, BigDecimal> terms, long angle, BigDecimal coefficient) {
      long key = Math.floorMod(angle, PI);
      BigDecimal signed = Math.floorMod(angle, 2 * PI) < PI ? coefficient : coefficient.negate();
      terms.put(key, terms.getOrDefault(key, BigDecimal.ZERO).add(signed).stripTrailingZeros());
      terms.remove(key, BigDecimal.ZERO);
    }

    public Entry plus(Entry other) {
      Map<Long, BigDecimal> sum = new TreeMap<>(terms);
      other.terms.forEach((angle, coefficient) -> add(sum, angle, coefficient));
      return new Entry(sum);
    }

    public Entry times(Entry other) {
      Map<Long, BigDecimal> product = new TreeMap<>();
      terms.forEach((a, x) -> other.terms.forEach((b, y) -> add(product, a + b, x.multiply(y))));
      return new Entry(product);
    }

    public Entry conjugate() {
      Map<Long, BigDecimal> mirrored = new TreeMap<>();
      terms.forEach((angle, coefficient) -> add(mirrored, -angle, coefficient));
      return new Entry(mirrored);
    }

    /** The same number in the product's type, to compare with. */
    public Cyclotomic toCyclotomic() {
      Cyclotomic sum = Cyclotomic.ZERO;
      for (Map.Entry<Long, BigDecimal> term : terms.entrySet()) {
        int twos = Math.max(0, term.getValue().scale());
        BigDecimal whole = term.getValue().multiply(BigDecimal.valueOf(2).pow(twos));
        Cyclotomic size = Cyclotomic.of(whole.toBigIntegerExact()).overRootTwo(2 * twos);
        sum = sum.plus(size.turned(Angle.of(term.getKey(), PI)));
      }
      return sum;
    }
  }

  private final int wires;

  /** Entry [input][output]. Bit w of an index is wire w. */
  private final Entry[][] columns;

  private ExactMatrix(int wires, Entry[][] columns) {
    this.wires = wires;
    this.columns = columns;
  }

  public static ExactMatrix of(Circuit circuit) {
    int n = 1 << circuit.wires();
    Entry[][] columns = new Entry[n][n];
    for (int input = 0; input < n; input++) {
      Arrays.fill(columns[input], Entry.ZERO);
      columns[input][input] = Entry.ONE;
      for (Gate gate : circuit.gates()) {
        columns[input] = after(gate, columns[input]);
      }
    }
    return new ExactMatrix(circuit.wires(), columns);
  }

  private static Entry[] after(Gate gate, Entry[] state) {
    int controls = Arrays.stream(gate.controls()).map(wire -> 1 << wire).sum();
    int bit = 1 << gate.target();
    Entry factor = Entry.phase(gate.angle());
    Entry[] next = state.clone();
    for (int s = 0; s < state.length; s++) {
      if ((s & controls) == controls) {
        next[s] =
            switch (gate.kind()) {
              case X -> state[s ^ bit];
              case Z, P -> state[s].times(factor);
              case H ->
                  state[s & ~bit]
                      .plus((s & bit) == 0 ? state[s | bit] : state[s].times(factor))
                      .times(Entry.ROOT_HALF);
            };
      }
    }
    return next;
  }

  /** The number of rows. */
  public int size() {
    return columns.length;
  }

  public Entry entry(int input, int output) {
    return columns[input][output];
  }

  /** Whether two lists of gates are the same operator, global phase included. */
  public static boolean equal(int wires, List<Gate> left, List<Gate> right) {
    return holds(
        new Question(new Circuit(wires, left), new Circuit(wires, right), Relaxation.NONE));
  }

  /** Whether a claim of any kind is true. */
  public static boolean holds(Claim claim) {
    if (claim instanceof Claim.Words) {
      return Dense.holds(claim);
    }
    int wires =
        claim instanceof Claim.Circuits circuits
            ? circuits.wires()
            : ((Claim.GeneralCircuits) claim).wires();
    return holds(
        new Question(
            Circuit.parse(wires, claim.left()),
            Circuit.parse(wires, claim.right()),
            Relaxation.of(claim)));
  }

  /** Whether the circuits are equal with some order and some phase that the question allows. */
  public static boolean holds(Question question) {
    ExactMatrix left = of(question.left());
    ExactMatrix right = of(question.right());
    Relaxation allowed = question.allowed();
    int dirty = mask(allowed.ancillas());
    int[] inputs = IntStream.range(0, left.columns.length).filter(s -> (s & dirty) == 0).toArray();
    return (allowed.anyPermutation() ? orders(question.wires()) : List.of(allowed.permutation()))
        .stream()
            .map(left::permuted)
            .anyMatch(
                moved ->
                    allowed.measured().isPresent()
                        ? moved.measuresLike(right, inputs, mask(allowed.measured().get()))
                        : moved.isMultipleOf(right, inputs, allowed));
  }

  private static int mask(List<Integer> wires) {
    return wires.stream().mapToInt(wire -> 1 << wire).sum();
  }

  private static List<List<Integer>> orders(int wires) {
    if (wires == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> shorter : orders(wires - 1)) {
      for (int at = 0; at < wires; at++) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(at, wires - 1);
        orders.add(order);
      }
    }
    return orders;
  }

  private ExactMatrix permuted(List<Integer> order) {
    Entry[][] moved = new Entry[columns.length][columns.length];
    for (int output = 0; output < columns.length; output++) {
      int to = 0;
      for (int wire = 0; wire < wires; wire++) {
        to |= (output >> wire & 1) << (order.isEmpty() ? wire : order.get(wire));
      }
      for (int input = 0; input < columns.length; input++) {
        moved[input][to] = columns[input][output];
      }
    }
    return new ExactMatrix(wires, moved);
  }

  private boolean isMultipleOf(ExactMatrix other, int[] inputs, Relaxation allowed) {
    Entry factor = overlap(columns[0], other.columns[0], 0, 0);
    boolean fits =
        switch (allowed.phases()) {
          case ANY -> true;
          case EITHER_SIGN -> factor.times(factor).equals(Entry.phase(allowed.phase().times(2)));
          case FIXED -> factor.equals(Entry.phase(allowed.phase()));
        };
    for (int input : inputs) {
      for (int output = 0; fits && output < columns.length; output++) {
        fits = columns[input][output].times(factor).equals(other.columns[input][output]);
      }
    }
    return fits;
  }

  /** The probability of an outcome is a quadratic form in the input. This compares the forms. */
  private boolean measuresLike(ExactMatrix other, int[] inputs, int measured) {
    for (int outcome = 0; outcome < columns.length; outcome++) {
      for (int i = 0; (outcome & ~measured) == 0 && i < inputs.length; i++) {
        for (int j = 0; j <= i; j++) {
          Entry mine = overlap(columns[inputs[i]], columns[inputs[j]], measured, outcome);
          Entry theirs =
              overlap(other.columns[inputs[i]], other.columns[inputs[j]], measured, outcome);
          if (!mine.equals(theirs)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The probability that the wires of a mask show an outcome, on one basis input. */
  public Entry probability(int input, int measured, int outcome) {
    return overlap(columns[input], columns[input], measured, outcome);
  }

  private static Entry overlap(Entry[] bra, Entry[] ket, int measured, int outcome) {
    Entry sum = Entry.ZERO;
    for (int output = 0; output < bra.length; output++) {
      if ((output & measured) == outcome) {
        sum = sum.plus(bra[output].conjugate().times(ket[output]));
      }
    }
    return sum;
  }
}
