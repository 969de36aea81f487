package org.dyadcert.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.MeasuredBits;
import org.dyadcert.io.BadInputException;

/**
 * Narrows the terminals of two files until the k-th input of one is the k-th of the other, and
 * likewise the outputs; or refuses the pair.
 */
final class TerminalMatching {
  private final Terminals left;
  private final Terminals right;
  private final List<String> notes;

  TerminalMatching(Terminals left, Terminals right, List<String> notes) {
    this.left = left;
    this.right = right;
    this.notes = notes;
  }

  void match() {
    for (Terminals side : List.of(left, right)) {
      if (side.marks.contradiction().isPresent()) {
        throw refusal(side.marks.contradiction().get(), left.hasBoth(), right.hasBoth());
      }
    }
    matchInputs();
    if (left.measures() && right.measures()) {
      matchBits();
    } else {
      matchOutputs();
    }
    if (left.outputs.isEmpty() && !(left.garbage().isEmpty() && right.garbage().isEmpty())) {
      throw refusal(
          "no output is kept, so there is nothing to compare",
          left.hasOutputs(),
          right.hasOutputs());
    }
  }

  private void matchInputs() {
    int count = Math.min(left.inputs.size(), right.inputs.size());
    for (Terminals side : List.of(left, right)) {
      if (side.inputs.size() > count) {
        if (!side.marks.hasSpares()) {
          throw refusal("the numbers of free inputs differ", left.hasInputs(), right.hasInputs());
        }
        noteSurplus(side, side.inputs.size() - count, "input(s) are taken to start in 0");
        side.inputs = side.inputs.subList(0, count);
      }
    }
  }

  private void matchOutputs() {
    preferMeasured(left, right);
    preferMeasured(right, left);
    keepConstantOutputs(left, right);
    keepConstantOutputs(right, left);
    int count = Math.min(left.outputs.size(), right.outputs.size());
    for (Terminals side : List.of(left, right)) {
      if (side.outputs.size() > count) {
        if (!side.marks.hasSpares()) {
          throw refusal(
              "the numbers of kept outputs differ", left.hasOutputs(), right.hasOutputs());
        }
        noteSurplus(side, side.outputs.size() - count, "output(s) are taken to be garbage");
        side.outputs = side.outputs.subList(0, count);
      }
    }
  }

  /** Where one file alone measures, its bits play no part but to tell which outputs are surplus. */
  private void preferMeasured(Terminals side, Terminals other) {
    if (!side.measures()) {
      return;
    }
    List<Integer> measured = MeasuredBits.wires(side.file.layout());
    if (side.marks.outputs().isPlain()
        && measured.size() == other.outputs.size()
        && measured.size() < side.outputs.size()) {
      side.outputs = measured;
    } else if (!measured.equals(side.outputs)) {
      notes.add(
          "warning: only "
              + side.file.name()
              + " measures, so its bits play no part in the matching of the outputs");
    }
  }

  /** A file that cannot mark a wire as ending in a constant has it among its kept outputs. */
  private static void keepConstantOutputs(Terminals side, Terminals other) {
    List<Integer> constants = side.endingIn(Boundary.ZERO, Boundary.ONE);
    if (constants.isEmpty() || side.outputs.size() + constants.size() != other.outputs.size()) {
      return;
    }
    boolean last = other.marks.outputs().isReordered() || !other.surplusInputs().isEmpty();
    List<Integer> outputs = new ArrayList<>();
    Iterator<Integer> data = side.outputs.iterator();
    for (char state : side.marks.outputs().states().toCharArray()) {
      if (state == Boundary.DATA) {
        outputs.add(data.next());
      } else if (state != Boundary.GARBAGE && !last) {
        outputs.add(constants.remove(0));
      }
    }
    outputs.addAll(constants);
    side.outputs = outputs;
  }

  /** Bits match by name if both files use the same names, and otherwise by their places. */
  private void matchBits() {
    Map<String, Integer> leftWires = MeasuredBits.byName(left.file.layout());
    Map<String, Integer> rightWires = MeasuredBits.byName(right.file.layout());
    SortedMap<Long, String> leftBits = MeasuredBits.places(left.file.layout());
    SortedMap<Long, String> rightBits =
        leftWires.keySet().equals(rightWires.keySet())
            ? leftBits
            : MeasuredBits.places(right.file.layout());
    Set<Long> common = new TreeSet<>(leftBits.keySet());
    common.retainAll(rightBits.keySet());
    Terminals wider = leftBits.size() > rightBits.size() ? left : right;
    int surplus = Math.max(leftBits.size(), rightBits.size()) - common.size();
    if (common.size() < Math.min(leftBits.size(), rightBits.size())
        || (surplus > 0 && !wider.marks.hasSpares())) {
      throw refusal("the files do not measure into the same bits", left.hasBits(), right.hasBits());
    } else if (surplus > 0) {
      noteSurplus(wider, surplus, "measured bit(s) are taken to be garbage");
    }
    Map<Integer, Integer> partners = new LinkedHashMap<>();
    Map<Integer, Integer> inverse = new HashMap<>();
    for (long place : common) {
      Integer one = leftWires.get(leftBits.get(place));
      Integer other = rightWires.get(rightBits.get(place));
      partners.putIfAbsent(one, other);
      inverse.putIfAbsent(other, one);
      if (!Objects.equals(partners.get(one), other) || !Objects.equals(inverse.get(other), one)) {
        throw refusal(
            "one file measures a wire into two bits, and the other does not",
            left.hasBits(),
            right.hasBits());
      }
    }
    keepMeasured(left, List.copyOf(partners.keySet()));
    keepMeasured(right, List.copyOf(partners.values()));
  }

  private void keepMeasured(Terminals side, List<Integer> wires) {
    if (!side.marks.outputs().isPlain() && !side.outputs.equals(wires)) {
      notes.add(
          "warning: "
              + side.file.name()
              + ":"
              + side.marks.outputs().line()
              + " lists other outputs than the file measures; the measurements were followed");
    }
    side.outputs = wires;
  }

  private void noteSurplus(Terminals side, int count, String fate) {
    notes.add("note: " + side.file.name() + ": " + count + " surplus " + fate);
  }

  private static BadInputException refusal(String cause, String aboutLeft, String aboutRight) {
    return new BadInputException("--as-marked: " + cause + ": " + aboutLeft + "; " + aboutRight);
  }
}
