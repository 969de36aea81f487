package org.dyadcert.engine;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.WireMap;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;

/** The two sides of a claim, as they stand in its certificate: mapped, padded or lowered. */
public final class Sides {
  final OperatorFile left;
  final OperatorFile right;
  final Request request;

  /** How far a claim about these two may fall short of strict equality. */
  final Relaxation allowed;

  private final List<String> notes = new ArrayList<>();

  /** The number of wires, or n. */
  final int size;

  public Sides(OperatorFile one, OperatorFile other, Request request) {
    this.request = request;
    this.allowed = request.allowed();
    notes.addAll(notesOf(one));
    notes.addAll(one.name().equals(other.name()) ? List.of() : notesOf(other));
    if (one instanceof CircuitFile first && other instanceof CircuitFile second) {
      CircuitFile mapped =
          request.wireMap().isEmpty() ? second : WireMap.apply(request.wireMap(), first, second);
      left = first;
      right = mapped;
      size = Math.max(first.circuit().wires(), mapped.circuit().wires());
      notes.addAll(WireMap.remarks(first, mapped));
      requireWires("--ancillas", allowed.ancillas(), size);
      requireWires("--measured", allowed.measured().orElse(List.of()), size);
    } else if (!allowed.isStrict() || !request.wireMap().isEmpty()) {
      throw new BadInputException(
          (one instanceof CircuitFile ? other : one).name()
              + " is a word, but relaxations and --map are for circuits");
    } else {
      left = WordFile.of(one);
      right = WordFile.of(other);
      size = ((WordFile) left).nWith((WordFile) right);
    }
  }

  private List<String> notesOf(OperatorFile file) {
    return file instanceof CircuitFile circuit ? circuit.notesFor(allowed) : List.of();
  }

  /** Notes and warnings about the two. */
  public List<String> notes() {
    return notes;
  }

  private static void requireWires(String flag, List<Integer> given, int wires) {
    for (int wire : given) {
      if (wire < 0 || wire >= wires) {
        throw new BadInputException(
            flag + ": " + wire + " is out of range: the wires are 0 to " + (wires - 1));
      }
    }
  }

  Question question() {
    return new Question(circuit(left), circuit(right), allowed);
  }

  private Circuit circuit(OperatorFile side) {
    return ((CircuitFile) side).circuit().paddedTo(size);
  }
}
