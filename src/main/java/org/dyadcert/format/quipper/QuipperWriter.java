package org.dyadcert.format.quipper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.MeasuredBits;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/** Writes Quipper's text, which has a spelling for every gate and every mark, but no names. */
public final class QuipperWriter {
  private final StringBuilder text = new StringBuilder();

  private QuipperWriter() {}

  public static String write(CircuitFile file) {
    QuipperWriter writer = new QuipperWriter();
    writer.start(file.layout().marks().inputs());
    for (Gate gate : file.circuit().gates()) {
      writer.gate(gate);
    }
    writer.end(file.layout());
    return writer.text.toString();
  }

  private void start(Boundary inputs) {
    typed("Inputs: ", inputs.order(), Set.of());
    for (int wire : inputs.wiresIn(Boundary.ZERO, Boundary.ONE)) {
      event("QInit" + inputs.states().charAt(wire), wire);
    }
  }

  /** The measured outputs come first, because their order is that of the bits. */
  private void end(Layout layout) {
    Boundary ends = layout.marks().outputs();
    Set<Integer> measured = new LinkedHashSet<>(MeasuredBits.wires(layout));
    for (int wire = 0; wire < ends.states().length(); wire++) {
      char state = ends.states().charAt(wire);
      if (measured.contains(wire)) {
        event("QMeas", wire);
      } else if (state != Boundary.DATA) {
        event(state == Boundary.GARBAGE ? "QDiscard" : "QTerm" + state, wire);
      }
    }
    List<Integer> inOrder = new ArrayList<>(ends.order());
    inOrder.retainAll(measured);
    Set<Integer> outputs =
        new LinkedHashSet<>(inOrder.equals(List.copyOf(measured)) ? List.of() : measured);
    outputs.addAll(ends.order());
    typed("Outputs: ", outputs, measured);
  }

  private void typed(String key, Collection<Integer> wires, Set<Integer> classical) {
    StringJoiner list = new StringJoiner(", ").setEmptyValue("none");
    for (int wire : wires) {
      list.add(wire + (classical.contains(wire) ? ":Cbit" : ":Qbit"));
    }
    text.append(key).append(list).append('\n');
  }

  private void event(String name, int wire) {
    text.append(name).append('(').append(wire).append(")\n");
  }

  private void gate(Gate gate) {
    String name = gate.width() == 0 ? null : nameOf(gate);
    int controls = name == null ? gate.width() : gate.width() - 1;
    if (name == null) {
      BigDecimal turns =
          new BigDecimal(gate.angle().numerator())
              .divide(new BigDecimal(gate.angle().denominator()));
      text.append("GPhase() with t=")
          .append(turns.toPlainString())
          .append(turns.scale() == 0 ? ".0" : "");
    } else {
      text.append(name).append('(').append(gate.wire(controls)).append(')');
    }
    for (int place = 0; place < controls; place++) {
      text.append(place == 0 ? " with controls=[+" : ",+").append(gate.wire(place));
    }
    text.append(controls > 0 ? "]\n" : "\n");
  }

  /** As a gate on its last wire. Any other phase is a global phase under controls. */
  private static @Nullable String nameOf(Gate gate) {
    return switch (gate.kind()) {
      case H -> "QGate[\"H\"]";
      case X -> "QGate[\"not\"]";
      case Z -> "QGate[\"Z\"]";
      case P -> phaseName(gate.angle());
    };
  }

  private static @Nullable String phaseName(Angle angle) {
    if (angle.numerator() != 1 && angle.negate().numerator() != 1) {
      return null;
    }
    String name =
        switch (angle.level()) {
          case 1 -> "QGate[\"S\"]";
          case 2 -> "QGate[\"T\"]";
          default -> "QRot[\"R(2pi/%)\"," + 2L * angle.denominator() + ".0]";
        };
    return angle.numerator() == 1 ? name : name + "*";
  }
}
