package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/** Collects the gates of a file with their lines, within the limits on a circuit's size. */
public final class GateCollector {
  public static final String GATE_SET =
      "outside the gate set, which is H, X, SWAP and dyadic phases under any controls";

  private final List<Gate> gates = new ArrayList<>();
  private int[] lines = new int[64];
  private long operands;
  private long primitives;

  private Radians globalPhase = Radians.ZERO;
  private @Nullable Token lastGlobalPhase;
  private Radians disputedPhase = Radians.ZERO;
  private @Nullable Token firstDisputed;

  /** Adds a statement of the circuit itself, whose wires are the circuit's. */
  public void add(Operation.Use use, Token statement) {
    requireRoom(use.gates(), statement);
    primitives += use.gates();
    new Statement(statement).expand(use);
  }

  /** How much of the limit on gates is used. */
  public long size() {
    return Math.max(gates.size(), primitives);
  }

  /** Refuses, before any is expanded, that many more gates than the limit allows. */
  public void requireRoom(long more, Token statement) {
    Budget.checkInterrupted();
    if (size() + more > Limits.GATES) {
      throw tooManyGates(statement);
    }
  }

  private final class Statement extends Expansion {
    private final Token statement;

    Statement(Token statement) {
      this.statement = statement;
    }

    @Override
    void h(int wire) {
      append(Gate.h(wire), statement);
    }

    @Override
    void x(int[] controls, int target) {
      append(Gate.controlledX(controls, target), statement);
    }

    @Override
    void phase(Operation.Phase phase, boolean inverted, int[] wires) {
      Radians angle = inverted ? phase.angle().negate() : phase.angle();
      Token disputed = phase.disputedGate();
      if (wires.length == 0 && phase.gathered()) {
        globalPhase = globalPhase.plus(angle);
        lastGlobalPhase = statement;
        disputedPhase = disputedPhase.plus(phase.disputed().times(inverted ? -1 : 1));
        firstDisputed = firstDisputed == null ? disputed : firstDisputed;
      } else if (disputed != null) {
        throw dispute(disputed, "the control at line " + statement.line());
      } else {
        appendPhase(angle, wires, statement);
      }
    }
  }

  static BadInputException dispute(Token gate, String modifier) {
    return gate.error(
        "the specification and Qiskit disagree on this gate's global phase, and "
            + modifier
            + " makes that matter; write it with gates such as x, h, p or cu");
  }

  private void appendPhase(Radians angle, int[] wires, Token statement) {
    Optional<Angle> exact = angle.asAngle();
    if (exact.isEmpty()) {
      throw statement.error("this needs a phase finer than the limit of pi/2^" + Angle.MAX_LEVEL);
    } else if (!exact.get().isZero()) {
      append(Gate.phase(exact.get(), wires), statement);
    }
  }

  private void append(Gate gate, Token statement) {
    operands += gate.width();
    if (gates.size() == Limits.GATES) {
      throw tooManyGates(statement);
    }
    if (operands > Limits.OPERANDS) {
      throw statement.error("past the limit of " + Limits.OPERANDS + " operands after expansion");
    }
    if (gates.size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lines.length);
    }
    lines[gates.size()] = statement.line();
    gates.add(gate);
  }

  public static BadInputException tooManyGates(Token statement) {
    return statement.error("past the limit of " + Limits.GATES + " gates after expansion");
  }

  public static void requireWidth(long wires, Token blamed) {
    if (wires > Limits.QUBITS) {
      throw blamed.error("past the limit of " + Limits.QUBITS + " qubits");
    }
  }

  /** Refuses a gate that names one wire twice. The tokens are those of the wires. */
  public static void requireDistinct(int[] wires, List<Token> operands) {
    if (wires.length < 2 || (wires.length == 2 && wires[0] != wires[1])) {
      return;
    }
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < wires.length; i++) {
      if (!seen.add(wires[i])) {
        throw operands.get(i).error("a repeated operand: the wires of a gate must be distinct");
      }
    }
  }

  /** Ends the circuit with the global phase that its gates have brought, if there is one. */
  public CircuitFile finish(Source source, Layout layout, List<String> notes) {
    if (lastGlobalPhase != null) {
      appendPhase(globalPhase, ArrayUtils.EMPTY_INT_ARRAY, lastGlobalPhase);
    }
    List<String> all = new ArrayList<>(notes);
    if (firstDisputed != null && !disputedPhase.isNoPhase()) {
      all.add(
          "note: "
              + source.name()
              + ": the specification and Qiskit "
              + CircuitFile.DISPUTED_PHASE
              + " "
              + Source.quote(firstDisputed.text())
              + " at line "
              + firstDisputed.line()
              + "; this follows the specification");
    }
    Circuit circuit = new Circuit(layout.wireNames().size(), gates);
    return new CircuitFile(source.name(), circuit, lines, layout, List.copyOf(all));
  }
}
