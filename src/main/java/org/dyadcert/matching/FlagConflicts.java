package org.dyadcert.matching;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.Source;

/** Finds the flags that contradict a file's marks. */
public final class FlagConflicts {
  private FlagConflicts() {}

  /** The two files have common wire numbers. */
  static List<String> of(CircuitFile left, CircuitFile right, Relaxation flags) {
    Set<String> conflicts = new LinkedHashSet<>(of(left, flags));
    conflicts.addAll(of(right, flags));
    return List.copyOf(conflicts);
  }

  /** A sentence for each flag that contradicts this file. */
  public static List<String> of(CircuitFile file, Relaxation flags) {
    Marks marks = file.layout().marks();
    List<String> conflicts = new ArrayList<>();
    find("--ancillas", flags.ancillas(), file, marks.inputs(), Boundary.ONE, conflicts);
    find(
        "--measured",
        flags.measured().orElse(List.of()),
        file,
        marks.outputs(),
        Boundary.GARBAGE,
        conflicts);
    return conflicts;
  }

  private static void find(
      String flag,
      List<Integer> wires,
      CircuitFile file,
      Boundary end,
      char state,
      List<String> conflicts) {
    for (int wire : wires) {
      if (wire < end.states().length() && end.states().charAt(wire) == state) {
        conflicts.add(
            flag
                + " "
                + wire
                + " contradicts "
                + file.name()
                + ":"
                + end.line()
                + ", which marks the wire "
                + Source.quote(file.layout().wireNames().get(wire))
                + (state == Boundary.ONE ? " as a constant 1" : " as garbage"));
        return;
      }
    }
  }
}
