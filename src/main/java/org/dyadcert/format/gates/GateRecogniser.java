package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;

/**
 * Works out whether a definition with phase gates is, as a whole, an H, or a controlled X or Z, or
 * nothing, but for a global phase. It multiplies the matrix out exactly. Names play no part.
 */
public final class GateRecogniser {
  public static final int MAX_WIRES = 12;

  /**
   * For one file: gates times basis states. Past it, or past the simulator's own limits,
   * definitions are expanded as they stand, which is just as exact.
   */
  private static final long MAX_WORK = 16_000_000;

  private static final int MAX_SUPPORT = 1024;
  private static final long MAX_SIMULATOR_WORK = 200_000_000;

  /** A basis state goes to another, with a phase. */
  private record Image(int state, Radians phase) {}

  private final Simulator simulator =
      new Simulator(MAX_SUPPORT, MAX_SIMULATOR_WORK, Budget.untimed());
  private long work;

  /** The short spelling of the operation, global phase included, and any dispute about it. */
  public Optional<Operation> recognise(Operation operation, Token name) {
    if (operation.arity > MAX_WIRES || operation.gates << operation.arity > MAX_WORK - work) {
      return Optional.empty();
    }
    work += operation.gates;
    Reading specified = new Reading(operation, false);
    Reading byQiskit = specified.metDispute ? new Reading(operation, true) : specified;
    if (specified.tooFine || byQiskit.tooFine) {
      return Optional.empty();
    } else if (operation.arity == 1 && isHadamard(specified) && isHadamard(byQiskit)) {
      return Optional.of(Operation.H);
    }
    List<Image> images = images(specified.gates, operation.arity);
    List<Image> others =
        images.isEmpty() || byQiskit.gates.equals(specified.gates)
            ? images
            : images(byQiskit.gates, operation.arity);
    if (others.isEmpty()) {
      return Optional.empty();
    }
    Radians apart = others.get(0).phase.minus(images.get(0).phase);
    for (int state = 0; state < images.size(); state++) {
      if (others.get(state).state != images.get(state).state
          || !others.get(state).phase.isPhase(images.get(state).phase.plus(apart))) {
        return Optional.empty();
      }
    }
    Radians disputed = apart.plus(byQiskit.global).minus(specified.global);
    Radians first = images.get(0).phase.plus(specified.global);
    for (Radians global : List.of(Radians.ZERO, first, first.plus(Radians.PI))) {
      Optional<List<Operation.Use>> body =
          controlled(images, global.minus(specified.global), operation.arity);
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
        return Optional.of(
            Operation.sequence(name, operation.arity, body.get()).times(global, disputed, name));
      }
    }
    return Optional.empty();
  }

  private boolean isHadamard(Reading reading) {
    List<Image> images = images(Circuit.concat(reading.gates, List.of(Gate.h(0))), 1);
    return !images.isEmpty()
        && controlled(images, reading.global.negate(), 1).equals(Optional.of(List.of()));
  }

  /** The image of each basis state, or none as soon as one shows that this is no gate of ours. */
  private List<Image> images(List<Gate> gates, int wires) {
    List<Image> images = new ArrayList<>();
    for (int input = 0; input < 1 << wires; input++) {
      Budget.checkInterrupted();
      work += gates.size();
      State state = simulator.run(gates, BitSet.valueOf(new long[] {input})).orElse(null);
      if (state == null || state.size() != 1) {
        return List.of();
      }
      int output = maskOf(state.first());
      Optional<Angle> phase = Cyclotomic.ONE.angleTo(state.amplitude(state.first()));
      if (phase.isEmpty() || Integer.bitCount(input ^ output) > 1) {
        return List.of();
      }
      images.add(new Image(output, Radians.of(phase.get())));
      if (!images.get(input).phase.minus(images.get(0).phase).times(2).isNoPhase()) {
        return List.of();
      }
    }
    return images;
  }

  private static int maskOf(BitSet ones) {
    return ones.isEmpty() ? 0 : (int) ones.toLongArray()[0];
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

  /** The gates of an operation, as its specification or as Qiskit reads it. */
  private static final class Reading extends Expansion {
    final List<Gate> gates = new ArrayList<>();
    Radians global = Radians.ZERO;
    boolean metDispute;
    boolean tooFine;
    private final boolean asQiskit;

    Reading(Operation operation, boolean asQiskit) {
      this.asQiskit = asQiskit;
      expand(Operation.Use.whole(operation, 1));
    }

    @Override
    void h(int wire) {
      gates.add(Gate.h(wire));
    }

    @Override
    void x(int[] controls, int target) {
      gates.add(Gate.controlledX(controls, target));
    }

    @Override
    void phase(Operation.Phase phase, boolean inverted, int[] wires) {
      metDispute |= phase.disputedGate() != null;
      Radians angle =
          (asQiskit ? phase.angle().plus(phase.disputed()) : phase.angle())
              .times(inverted ? -1 : 1);
      Optional<Angle> exact = angle.asAngle();
      if (wires.length == 0) {
        global = global.plus(angle);
      } else if (exact.isPresent()) {
        gates.addAll(Gate.phases(exact.get(), wires));
      } else {
        tooFine = true;
      }
    }
  }
}
