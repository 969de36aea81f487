package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/**
 * Works out whether a definition with phase gates is, as a whole, an H, or a controlled X or Z, or
 * nothing, but for a global phase. It multiplies the matrix out exactly. Names play no part.
 */
public final class GateRecogniser {
  public static final int MAX_WIRES = 12;

  /** For one file. Past it, definitions are expanded as they stand, which is just as exact. */
  private static final long MAX_WORK = 40_000_000;

  /** A basis state goes to another, with a phase. */
  private record Image(int state, Radians phase) {}

  private long work;

  /** The short spelling of the operation, global phase included, and any dispute about it. */
  public Optional<Operation> recognise(Operation operation, Token name) {
    if (operation.arity > MAX_WIRES || operation.gates > Limits.GATES || work > MAX_WORK) {
      return Optional.empty();
    }
    Run specified = new Run(operation, false);
    Run byQiskit = new Run(operation, true);
    if (operation.arity == 1 && specified.isHadamard()) {
      return !specified.metDispute || byQiskit.isHadamard()
          ? Optional.of(Operation.H)
          : Optional.empty();
    }
    List<Image> images = specified.images();
    List<Image> others = specified.metDispute && !images.isEmpty() ? byQiskit.images() : images;
    if (images.isEmpty() || others.isEmpty()) {
      return Optional.empty();
    }
    Radians disputed = others.get(0).phase.minus(images.get(0).phase);
    for (int state = 0; state < images.size(); state++) {
      if (others.get(state).state != images.get(state).state
          || !others.get(state).phase.isPhase(images.get(state).phase.plus(disputed))) {
        return Optional.empty();
      }
    }
    Radians first = images.get(0).phase;
    for (Radians global : List.of(Radians.ZERO, first, first.plus(Radians.PI))) {
      Optional<List<Operation.Use>> body = controlled(images, global, operation.arity);
      if (body.isPresent() && body.get().isEmpty() && disputed.isNoPhase()) {
        // This is how version 2 writes a global phase, so it keeps its place.
        return Optional.of(
            Operation.sequence(
                name,
                operation.arity,
                global.isNoPhase()
                    ? List.of()
                    : List.of(Operation.Use.of(Operation.phase(global)))));
      } else if (body.isPresent()) {
        Operation gate = Operation.sequence(name, operation.arity, body.get());
        return Optional.of(gate.times(global, disputed, name));
      }
    }
    return Optional.empty();
  }

  /** The body of the controlled X or Z, or of the identity, that is left without the phase. */
  private static Optional<List<Operation.Use>> controlled(
      List<Image> images, Radians global, int wires) {
    int flip = -1;
    int ones = images.size() - 1;
    int zeros = ones;
    int changed = 0;
    for (int state = 0; state < images.size(); state++) {
      Image image = images.get(state);
      if (image.state != state || !image.phase.isPhase(global)) {
        flip = flip < 0 ? state ^ image.state : flip;
        if (image.state != (state ^ flip)
            || !image.phase.isPhase(flip == 0 ? global.plus(Radians.PI) : global)) {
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
    if (Integer.bitCount(flip) > 1 || changed != images.size() >> Integer.bitCount(controls)) {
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

  /**
   * One multiplication of a matrix, column by column. Past the limit on work its state is empty.
   */
  private final class Run extends Expansion {
    private final Operation operation;
    private final boolean asQiskit;
    private boolean metDispute;
    private Map<Integer, RootSum> state = Map.of();

    Run(Operation operation, boolean asQiskit) {
      this.operation = operation;
      this.asQiskit = asQiskit;
    }

    boolean isHadamard() {
      RootSum plus = RootSum.ONE.overSqrt2();
      RootSum minus = RootSum.ZERO.plus(plus, Radians.PI);
      return column(0).equals(Map.of(0, plus, 1, plus))
          && column(1).equals(Map.of(0, plus, 1, minus));
    }

    /** The image of each basis state, or none as soon as one shows that this is no gate of ours. */
    List<Image> images() {
      List<Image> images = new ArrayList<>();
      for (int input = 0; input < 1 << operation.arity; input++) {
        if (column(input).size() != 1) {
          return List.of();
        }
        int output = state.keySet().iterator().next();
        Optional<Radians> phase = state.values().iterator().next().asPhase();
        if (phase.isEmpty() || Integer.bitCount(input ^ output) > 1) {
          return List.of();
        }
        images.add(new Image(output, phase.get()));
        if (!phase.get().minus(images.get(0).phase).times(2).isNoPhase()) {
          return List.of();
        }
      }
      return images;
    }

    private Map<Integer, RootSum> column(int input) {
      state = Map.of(input, RootSum.ONE);
      expand(Operation.Use.whole(operation, 1));
      return state;
    }

    @Override
    void h(int wire) {
      int bit = 1 << wire;
      Map<Integer, RootSum> next = new HashMap<>();
      for (int basis : state.keySet()) {
        if ((basis & bit) == 0 || !state.containsKey(basis ^ bit)) {
          RootSum zero = state.getOrDefault(basis & ~bit, RootSum.ZERO);
          RootSum one = state.getOrDefault(basis | bit, RootSum.ZERO);
          work += zero.size() + one.size();
          next.put(basis & ~bit, zero.plus(one, Radians.ZERO).overSqrt2());
          next.put(basis | bit, zero.plus(one, Radians.PI).overSqrt2());
        }
      }
      next.values().removeIf(RootSum.ZERO::equals);
      become(next);
    }

    @Override
    void x(int[] controls, int target) {
      int mask = maskOf(controls);
      Map<Integer, RootSum> next = new HashMap<>();
      for (Map.Entry<Integer, RootSum> entry : state.entrySet()) {
        int basis = entry.getKey();
        next.put((basis & mask) == mask ? basis ^ 1 << target : basis, entry.getValue());
      }
      become(next);
    }

    @Override
    void phase(Operation.Phase phase, boolean inverted, int[] wires) {
      metDispute |= phase.disputedGate() != null;
      Radians angle = asQiskit ? phase.angle().plus(phase.disputed()) : phase.angle();
      int mask = maskOf(wires);
      Map<Integer, RootSum> next = new HashMap<>(state);
      for (Map.Entry<Integer, RootSum> entry : next.entrySet()) {
        if ((entry.getKey() & mask) == mask) {
          work += entry.getValue().size();
          entry.setValue(RootSum.ZERO.plus(entry.getValue(), inverted ? angle.negate() : angle));
        }
      }
      become(next);
    }

    private void become(Map<Integer, RootSum> next) {
      work += 1 + next.size();
      state = work > MAX_WORK ? Map.of() : next;
    }
  }
}
