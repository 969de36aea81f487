package org.dyadcert.report;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.simulate.TouchedWires;

/** Names the gates of two files that a run has left over, and their source lines. */
public final class LeftoverReport {
  private static final int GATES_SHOWN = 8;
  private static final int CHARACTERS_SHOWN = 200;

  /** Some gates of a file, by their increasing places. */
  public record Side(CircuitFile file, List<Integer> places) {
    public Side {
      // The swaps that were appended for an order of the outputs stand in no file.
      places = places.stream().filter(place -> place < file.circuit().size()).toList();
    }

    /** Increasing. There is none if the circuit was made in code. */
    public List<Integer> sourceLines() {
      return file.lines().length == 0
          ? List.of()
          : places.stream().map(place -> file.lines()[place]).sorted().distinct().toList();
    }

    private List<Gate> gates() {
      return places.stream().map(file.circuit().gates()::get).toList();
    }

    /** The first and the last gates, which are nearest to the first and the last difference. */
    private void show(List<String> lines) {
      int hidden = places.size() - GATES_SHOWN;
      for (int i = 0; i < places.size(); i++) {
        if (i == GATES_SHOWN / 2 && hidden > 1) {
          lines.add("  and " + hidden + " more in " + file.name() + ", up to");
          i += hidden;
        }
        String gate = file.spell(file.circuit().gates().get(places.get(i)));
        lines.add(
            "  "
                + file.placeOf(places.get(i))
                + ": "
                + StringUtils.abbreviate(gate, CHARACTERS_SHOWN));
      }
    }
  }

  private final Leftovers leftovers;
  private final Side left;
  private final Side right;

  public LeftoverReport(Leftovers leftovers, CircuitFile left, CircuitFile right) {
    this.leftovers = leftovers;
    this.left = new Side(left, leftovers.left());
    this.right = new Side(right, leftovers.right());
  }

  public Side left() {
    return left;
  }

  public Side right() {
    return right;
  }

  /** The number of wires that the gates act on. */
  public int wires() {
    return new TouchedWires(Circuit.concat(left.gates(), right.gates())).count();
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String title =
        leftovers.isNarrowed()
            ? "gates that did not cancel:"
            : "gates between the start and the end that the files share:";
    String counts =
        " "
            + left.places.size()
            + " on the left and "
            + right.places.size()
            + " on the right, on "
            + wires()
            + (wires() == 1 ? " wire" : " wires");
    show(title + counts, left, right, lines);
    show(
        "H gates on their wires that may be misplaced:",
        new Side(left.file, leftovers.leftHadamards()),
        new Side(right.file, leftovers.rightHadamards()),
        lines);
    return lines;
  }

  private static void show(String title, Side one, Side other, List<String> lines) {
    if (one.places.size() + other.places.size() > 0) {
      lines.add(title);
      one.show(lines);
      other.show(lines);
    }
  }
}
