package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dyadcert.io.Token;

/**
 * Works out whether an operation with phase gates is, as a whole, one gate of the gate set. It
 * multiplies the matrix out exactly, global phase included. Names play no part.
 */
public final class ExactGates {
  public static final int MAX_WIRES = 8;

  private static final long MAX_WORK = 20_000_000;
  private static final Rotation HADAMARD = new Rotation(Cyclotomic.PI / 2, 0, Cyclotomic.PI, 0, 0);

  private final Map<Rotation, List<List<Cyclotomic>>> matrices = new HashMap<>();
  private long work;

  /** The gate that the operation equals under both readings of any disputed phase. */
  public Optional<Operation> recognise(Operation operation, Token name) {
    if (operation.arity > MAX_WIRES) {
      return Optional.empty();
    }
    Run plain = new Run(name, false);
    List<Map<Integer, Cyclotomic>> columns = plain.columns(operation);
    if (columns.isEmpty()
        || (plain.metDispute && !columns.equals(new Run(name, true).columns(operation)))) {
      return Optional.empty();
    }
    if (operation.arity == 1 && columns.equals(plain.columns(Operation.H))) {
      return Optional.of(Operation.H);
    }
    return controlled(columns, operation.arity)
        .map(body -> Operation.sequence(name, operation.arity, body));
  }

  /** The body of the controlled X or Z, or of the identity, that has these columns. */
  private static Optional<List<Operation.Use>> controlled(
      List<Map<Integer, Cyclotomic>> columns, int wires) {
    int flip = -1;
    int ones = columns.size() - 1;
    int zeros = ones;
    int changed = 0;
    for (int state = 0; state < columns.size(); state++) {
      Map<Integer, Cyclotomic> column = columns.get(state);
      if (!column.equals(Map.of(state, Cyclotomic.ONE))) {
        flip = flip < 0 ? state ^ column.keySet().iterator().next() : flip;
        if (!column.equals(
            Map.of(state ^ flip, flip == 0 ? Cyclotomic.MINUS_ONE : Cyclotomic.ONE))) {
          return Optional.empty();
        }
        ones &= state;
        zeros &= ~state;
        changed++;
      }
    }
    if (changed == 0) {
      return Optional.of(List.of());
    }
    int controls = ones | zeros;
    if (Integer.bitCount(flip) > 1 || changed != columns.size() >> Integer.bitCount(controls)) {
      return Optional.empty();
    }
    boolean[] values = new boolean[Integer.bitCount(controls)];
    int[] operands = new int[values.length + Integer.bitCount(flip)];
    for (int wire = 0, place = 0; wire < wires; wire++) {
      if ((controls >> wire & 1) == 1) {
        values[place] = (ones >> wire & 1) == 1;
        operands[place++] = wire;
      } else if (flip == 1 << wire) {
        operands[values.length] = wire;
      }
    }
    return Optional.of(
        List.of(
            new Operation.Use(
                flip == 0 ? Operation.MINUS_IDENTITY : Operation.X, values, operands, 1)));
  }

  /** One multiplication of a matrix, column by column. */
  private final class Run {
    private final Token name;
    private final boolean withDisputed;
    private boolean metDispute;
    private Map<Integer, Cyclotomic> state = Map.of();

    Run(Token name, boolean withDisputed) {
      this.name = name;
      this.withDisputed = withDisputed;
    }

    /** The columns, or none as soon as one shows that this is no gate of ours. */
    List<Map<Integer, Cyclotomic>> columns(Operation operation) {
      List<Map<Integer, Cyclotomic>> columns = new ArrayList<>();
      int[] wires = IntStream.range(0, operation.arity).toArray();
      for (int input = 0; input < 1 << operation.arity; input++) {
        state = Map.of(input, Cyclotomic.ONE);
        apply(operation, wires, 0, 0, false);
        if (state.size() > 1 && operation.arity > 1) {
          return List.of();
        }
        columns.add(state);
      }
      return columns;
    }

    /** Acts on the states whose bits under the mask are the given ones. */
    private void apply(Operation operation, int[] wires, int mask, int bits, boolean inverted) {
      spend(1);
      if (operation.kind != Operation.Kind.SEQUENCE) {
        applyPrimitive(operation, wires, mask, bits, inverted);
      }
      for (int i = 0; i < operation.body.size(); i++) {
        Operation.Use use = operation.body.get(inverted ? operation.body.size() - 1 - i : i);
        int[] mapped = Arrays.stream(use.wires()).map(wire -> wires[wire]).toArray();
        int innerMask = mask;
        int innerBits = bits;
        for (int control = 0; control < use.controls().length; control++) {
          innerMask |= 1 << mapped[control];
          innerBits |= use.controls()[control] ? 1 << mapped[control] : 0;
        }
        int[] own = Arrays.copyOfRange(mapped, use.controls().length, mapped.length);
        for (int round = Math.abs(use.power()); round > 0; round--) {
          apply(use.operation(), own, innerMask, innerBits, inverted != use.power() < 0);
        }
      }
    }

    private void applyPrimitive(
        Operation operation, int[] wires, int mask, int bits, boolean inverted) {
      Map<Integer, Cyclotomic> next = new HashMap<>();
      int bit = wires.length == 0 ? 0 : 1 << wires[0];
      state.forEach(
          (basis, amplitude) -> {
            int value = (basis & bit) == 0 ? 0 : 1;
            switch ((basis & mask) == bits ? operation.kind : Operation.Kind.SEQUENCE) {
              case SEQUENCE -> next.put(basis, amplitude);
              case X -> next.put(basis ^ bit, amplitude);
              case SWAP ->
                  next.put(
                      value == (basis >> wires[1] & 1) ? basis : basis ^ bit ^ 1 << wires[1],
                      amplitude);
              case Z, MINUS_IDENTITY ->
                  next.put(
                      basis,
                      (basis & bit) == bit ? amplitude.times(Cyclotomic.MINUS_ONE) : amplitude);
              case H, ROTATION -> {
                List<Cyclotomic> entries =
                    entries(operation.rotation == null ? HADAMARD : operation.rotation);
                for (int row = 0; row < (bit == 0 ? 1 : 2); row++) {
                  Cyclotomic entry =
                      inverted
                          ? entries.get(2 * value + row).conjugate()
                          : entries.get(2 * row + value);
                  spend(amplitude.size() * entry.size());
                  next.merge(
                      row == 0 ? basis & ~bit : basis | bit,
                      amplitude.times(entry),
                      Cyclotomic::plus);
                }
              }
            }
          });
      spend(next.size());
      next.values().removeIf(Cyclotomic.ZERO::equals);
      state = next;
    }

    private List<Cyclotomic> entries(Rotation rotation) {
      metDispute |= rotation.disputed() != 0;
      return matrices
          .computeIfAbsent(rotation, key -> List.of(key.entries(false), key.entries(true)))
          .get(withDisputed ? 1 : 0);
    }

    private void spend(int amount) {
      work += amount;
      if (work > MAX_WORK) {
        throw name.error(
            "past the limit of " + MAX_WORK + " operations on working out definitions exactly");
      }
    }
  }
}
