package org.dyadcert.matching;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MeasuredBits;

/** Says what a claim without {@code --as-marked} leaves out of two files. */
final class UnappliedMarks {
  private static final String REMEDY = "; --as-marked applies them";

  private UnappliedMarks() {}

  /**
   * Returns lines for the verdict, and adds warnings to the notes.
   *
   * @param mapped RIGHT after a map. An order that the map makes or undoes is no mark.
   */
  static List<String> of(
      CircuitFile left,
      CircuitFile right,
      CircuitFile mapped,
      Relaxation flags,
      List<String> notes) {
    Set<String> lines = new LinkedHashSet<>();
    List<String> ofRight = unapplied(mapped.layout().marks(), flags);
    ofRight.retainAll(right.layout().marks().kinds());
    describe(left, unapplied(left.layout().marks(), flags), lines);
    describe(mapped, ofRight, lines);
    if (!lines.isEmpty()) {
      Marks one = left.layout().marks();
      Marks other = mapped.layout().marks();
      boolean alike =
          one.inputs().saysTheSameAs(other.inputs())
              && one.outputs().saysTheSameAs(other.outputs());
      notes.add(
          "warning: the files' marks "
              + (alike ? "" : "differ, and ")
              + "were not applied"
              + REMEDY);
    }
    Map<String, Integer> bits = MeasuredBits.byName(left.layout());
    Map<String, Integer> otherBits = MeasuredBits.byName(mapped.layout());
    if (!bits.equals(otherBits)) {
      boolean sameWires = new HashSet<>(bits.values()).equals(new HashSet<>(otherBits.values()));
      notes.add(
          "warning: the files measure "
              + (sameWires ? "into different bits" : "different wires")
              + "; measurements are not compared without --as-marked");
      lines.add("the files measure differently, and their measurements were not applied" + REMEDY);
    }
    return List.copyOf(lines);
  }

  private static void describe(CircuitFile file, List<String> kinds, Set<String> lines) {
    if (!kinds.isEmpty()) {
      lines.add(
          "the marks of "
              + file.name()
              + " were not applied ("
              + String.join(", ", kinds)
              + ")"
              + REMEDY);
    }
  }

  /** The flag {@code --ancillas} applies constant inputs, if it names just them and all are 0. */
  private static List<String> unapplied(Marks marks, Relaxation flags) {
    List<String> kinds = marks.kinds();
    if (!marks.inputs().has(Boundary.ONE)
        && marks.inputs().wiresIn(Boundary.ZERO).equals(flags.ancillas())) {
      kinds.remove(Marks.CONSTANT_INPUTS);
    }
    return kinds;
  }
}
