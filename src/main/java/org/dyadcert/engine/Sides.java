package org.dyadcert.engine;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.matching.MatchReport;
import org.dyadcert.matching.MatchedPair;

/** The two sides of a claim, as they stand in its certificate: matched, padded or lowered. */
public final class Sides {
  final OperatorFile left;
  final OperatorFile right;
  final Request request;

  /** How far a claim about these two may fall short of strict equality. */
  final Relaxation allowed;

  /** The number of wires, or n. */
  final int size;

  private final MatchReport matching;
  private final List<String> notes = new ArrayList<>();

  public Sides(OperatorFile one, OperatorFile other, Request request) {
    this.request = request;
    if (one instanceof CircuitFile first && other instanceof CircuitFile second) {
      MatchedPair pair =
          MatchedPair.of(first, second, request.allowed(), request.wireMap(), request.asMarked());
      left = pair.left();
      right = pair.right();
      allowed = pair.allowed();
      size = pair.wires();
      matching = pair.report();
      notes.addAll(pair.notes());
    } else if (!request.allowed().isStrict()
        || !request.wireMap().isEmpty()
        || request.asMarked()) {
      throw new BadInputException(
          (one instanceof CircuitFile ? other : one).name()
              + " is a word, but relaxations, --map and --as-marked are for circuits");
    } else {
      left = WordFile.of(one);
      right = WordFile.of(other);
      allowed = request.allowed();
      size = ((WordFile) left).nWith((WordFile) right);
      matching = MatchReport.BY_POSITION;
      for (OperatorFile side : List.of(one, other)) {
        if (side instanceof CircuitFile circuit && !circuit.layout().marks().kinds().isEmpty()) {
          notes.add(
              "warning: the marks of "
                  + side.name()
                  + " were not applied; --as-marked needs two circuits");
        }
      }
    }
    notes.addAll(0, one.name().equals(other.name()) ? List.of() : notesOf(other));
    notes.addAll(0, notesOf(one));
  }

  private List<String> notesOf(OperatorFile file) {
    return file instanceof CircuitFile circuit ? circuit.notesFor(allowed) : List.of();
  }

  /** Notes and warnings about the two. */
  public List<String> notes() {
    return notes;
  }

  public MatchReport matching() {
    return matching;
  }

  public Question question() {
    return new Question(circuit(left), circuit(right), allowed);
  }

  private Circuit circuit(OperatorFile side) {
    return ((CircuitFile) side).circuit().paddedTo(size);
  }
}
