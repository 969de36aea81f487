package org.dyadcert.format.quipper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.MarksBuilder;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * Follows each wire of a Quipper circuit as it is started, ended and measured, and makes the marks
 * from that. The main circuit's wires come first, by their numbers. Subroutines' own follow.
 */
final class WireLives {
  private enum State {
    UNUSED("is not in use here"),
    LIVE("is in use already"),
    ENDED_IN_0("has been ended"),
    ENDED_IN_1("has been ended"),
    MEASURED("has been measured, so the circuit has no operator"),
    DISCARDED("has been discarded, so the circuit has no operator");

    final String complaint;

    State(String complaint) {
      this.complaint = complaint;
    }
  }

  private final List<String> names = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private final Map<Integer, Token> lastEvents = new HashMap<>();
  private final MarksBuilder marks = new MarksBuilder();
  private @Nullable Token firstRestart;

  int size() {
    return names.size();
  }

  void add(String name, Token blamed) {
    GateCollector.requireWidth(names.size() + 1, blamed);
    names.add(name);
    states.add(State.UNUSED);
  }

  void inputs(List<Integer> wires, Token line) {
    for (int wire : wires) {
      states.set(wire, State.LIVE);
    }
    marks.inputs().list(wires, line);
  }

  void requireLive(int wire, Token line) {
    if (states.get(wire) != State.LIVE) {
      throw refusal(wire, line);
    }
  }

  /** Returns whether the wire needs a NOT, because it was ended in the other value. */
  boolean start(int wire, boolean value, Token line) {
    State before = states.get(wire);
    if (before == State.UNUSED) {
      marks.inputs().mark(wire, value ? Boundary.ONE : Boundary.ZERO, line);
    } else if (before != State.ENDED_IN_0 && before != State.ENDED_IN_1) {
      throw refusal(wire, line);
    } else if (firstRestart == null) {
      firstRestart = line;
    }
    states.set(wire, State.LIVE);
    return before == (value ? State.ENDED_IN_0 : State.ENDED_IN_1);
  }

  void end(int wire, boolean value, Token line) {
    requireLive(wire, line);
    become(wire, value ? State.ENDED_IN_1 : State.ENDED_IN_0, line);
  }

  void measure(int wire, Token line) {
    requireLive(wire, line);
    become(wire, State.MEASURED, line);
  }

  void discard(int wire, Token line) {
    if (states.get(wire) != State.MEASURED) {
      requireLive(wire, line);
    }
    become(wire, State.DISCARDED, line);
  }

  /** A subroutine returns. Gives the first of its own wires from which all can be used again. */
  int release(int from, int to, Token call) {
    int reusable = from;
    for (int wire = from; wire < to; wire++) {
      State state = states.get(wire);
      if (state == State.LIVE || state == State.MEASURED) {
        throw call.error("this subroutine leaves a wire in use that its Outputs do not list");
      }
      reusable = state == State.DISCARDED ? wire + 1 : reusable;
    }
    return reusable;
  }

  private void become(int wire, State state, Token line) {
    states.set(wire, state);
    lastEvents.put(wire, line);
  }

  private BadInputException refusal(int wire, Token line) {
    return line.error("wire " + names.get(wire) + " " + states.get(wire).complaint);
  }

  /** The measured wires go to the bits c[0], c[1] and so on, in the order of the outputs. */
  Layout layout(List<Integer> outputs, Token line, List<String> notes) {
    marks.outputs().list(outputs, line);
    Set<Integer> listed = new HashSet<>(outputs);
    for (int wire = 0; wire < size(); wire++) {
      State state = states.get(wire);
      boolean present = state == State.LIVE || state == State.MEASURED;
      if (present != listed.contains(wire)) {
        throw present
            ? line.error("wire " + names.get(wire) + " is still in use, and is missing here")
            : refusal(wire, line);
      } else if (state == State.ENDED_IN_0 || state == State.ENDED_IN_1) {
        char value = state == State.ENDED_IN_1 ? Boundary.ONE : Boundary.ZERO;
        marks.outputs().mark(wire, value, lastEvents.getOrDefault(wire, line));
      }
    }
    List<Layout.Measurement> measurements = new ArrayList<>();
    for (int wire : outputs) {
      if (states.get(wire) == State.MEASURED) {
        String bit = "c[" + measurements.size() + "]";
        measurements.add(
            new Layout.Measurement(wire, bit, lastEvents.getOrDefault(wire, line).line()));
      }
    }
    String note = "note: " + line.source().name() + ": ";
    if (firstRestart != null) {
      notes.add(
          note
              + "a wire that is started again, as at line "
              + firstRestart.line()
              + ", goes on as it was; what its QTerm asserts is not checked");
    }
    if (!measurements.isEmpty()) {
      notes.add(note + measurements.size() + " final measurement(s) are dropped from the operator");
    }
    List<Layout.Register> bits =
        measurements.isEmpty()
            ? List.of()
            : List.of(new Layout.Register("c", measurements.size(), false));
    return new Layout(names, List.of(), bits, measurements, marks.build(size()), false);
  }
}
