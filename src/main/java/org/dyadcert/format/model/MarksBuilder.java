package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/** Collects the marks of a file as its reader meets them. Each comes with the text that made it. */
public final class MarksBuilder {
  private final End inputs = new End("inputs", Boundary.ZERO);
  private final End outputs = new End("outputs", Boundary.GARBAGE);
  private boolean hasSpares;
  private Optional<String> contradiction = Optional.empty();

  /** Its list gives the free inputs. A wire that the list leaves out starts in 0. */
  public End inputs() {
    return inputs;
  }

  /** Its list gives the kept outputs. A wire that the list leaves out is garbage. */
  public End outputs() {
    return outputs;
  }

  /** For OpenQASM, which cannot mark a device's spare wires. */
  public MarksBuilder withSpares() {
    hasSpares = true;
    return this;
  }

  /** Only the first contradiction is kept. */
  public void contradict(Token place, String cause) {
    if (contradiction.isEmpty()) {
      contradiction = Optional.ofNullable(place.error(cause).getMessage());
    }
  }

  public Marks build(int wires) {
    Boundary start = inputs.build(wires);
    Boundary end = outputs.build(wires);
    return new Marks(start, end, hasSpares, contradiction);
  }

  /** The marks at one end of the circuit. */
  public final class End {
    private final String name;
    private final char unlisted;
    private final Map<Integer, Character> states = new HashMap<>();
    private List<Integer> listed = List.of();
    private @Nullable Token list;
    private List<String> labels = List.of();
    private int line;

    private End(String name, char unlisted) {
      this.name = name;
      this.unlisted = unlisted;
    }

    /** The wires that carry data, in order. They need not be distinct or in range. */
    public void list(List<Integer> wires, Token place) {
      if (list == null) {
        list = place;
        listed = List.copyOf(wires);
      } else if (!listed.equals(wires)) {
        contradict(place, "line " + list.line() + " lists other " + name);
      }
      seenAt(place);
    }

    /** Gives a wire a state of {@link Boundary} other than data, and takes it off the list. */
    public void mark(int wire, char state, Token place) {
      states.put(wire, state);
      seenAt(place);
    }

    /** One for each wire, or "" for none. */
    public void label(List<String> all) {
      labels = List.copyOf(all);
    }

    private void seenAt(Token place) {
      line = line == 0 ? place.line() : Math.min(line, place.line());
    }

    private Boundary build(int wires) {
      char[] all = new char[wires];
      Arrays.fill(all, list == null ? Boundary.DATA : unlisted);
      List<Integer> order = new ArrayList<>();
      for (int k = 0; k < (list == null ? wires : listed.size()); k++) {
        int wire = list == null ? k : listed.get(k);
        if (list != null && (wire < 0 || wire >= wires)) {
          contradict(
              list, "the " + name + " list wire " + wire + ", but there are " + wires + " wires");
        } else if (list != null && all[wire] == Boundary.DATA) {
          contradict(
              list, "the " + name + " list a wire twice, the second time in place " + (k + 1));
        } else {
          all[wire] = Boundary.DATA;
          if (states.isEmpty() || !states.containsKey(wire)) {
            order.add(wire);
          }
        }
      }
      for (Map.Entry<Integer, Character> marked : states.entrySet()) {
        all[marked.getKey()] = marked.getValue();
      }
      return new Boundary(order, new String(all), labels, line);
    }
  }
}
