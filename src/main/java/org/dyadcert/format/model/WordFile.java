package org.dyadcert.format.model;

import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Limits;

/**
 * A word.
 *
 * @param declaredN the file's n, or 0 if it has none
 */
public record WordFile(String name, int declaredN, Word word) implements OperatorFile {
  /** The word itself, or a circuit's lowering. */
  public static WordFile of(OperatorFile file) {
    if (!(file instanceof CircuitFile read)) {
      return (WordFile) file;
    }
    Circuit circuit = read.circuit();
    for (int at = 0; at < circuit.size(); at++) {
      if (circuit.gates().get(at).kind() == Gate.Kind.P) {
        throw new BadInputException(
            read.placeOf(at)
                + ": a circuit with a phase gate has complex entries, so it is no word of O_n(Z[1/2])");
      }
    }
    if (circuit.wires() > Lowering.MAX_WIRES || Lowering.letters(circuit) > Limits.WORD_LENGTH) {
      throw new BadInputException(
          file.name()
              + ": as a word, this is past the limit of "
              + Lowering.MAX_WIRES
              + " wires and "
              + Limits.WORD_LENGTH
              + " letters");
    }
    return new WordFile(file.name(), 1 << circuit.wires(), Lowering.lower(circuit));
  }

  private static final int LETTERS_PER_LINE = 10;

  /** The n of this word alone. */
  public int n() {
    return nWith(this);
  }

  /** The n of a claim about two words. */
  public int nWith(WordFile other) {
    if (declaredN > 0 && other.declaredN > 0 && declaredN != other.declaredN) {
      throw new BadInputException(
          name + " has n = " + declaredN + ", but " + other.name + " has n = " + other.declaredN);
    }
    int extent = Math.max(1, Math.max(word.extent(), other.word.extent()));
    boolean hasIh = word.count(Generator.Kind.IH) + other.word.count(Generator.Kind.IH) > 0;
    int declared = Math.max(declaredN, other.declaredN);
    if (declared == 0) {
      return hasIh ? extent + extent % 2 : extent;
    }
    if (extent > declared || (hasIh && declared % 2 == 1)) {
      WordFile stating = declaredN > 0 ? this : other;
      WordFile silent = declaredN > 0 ? other : this;
      String need =
          extent > declared ? "uses the index " + extent : "has IH, which needs an even n";
      throw new BadInputException(
          stating.name + " has n = " + declared + ", but " + silent.name + " " + need);
    }
    return declared;
  }

  /** The text of a .word file. */
  public String text() {
    StringBuilder text = new StringBuilder("n = ").append(n());
    for (int at = 0; at < word.length(); at++) {
      text.append(at % LETTERS_PER_LINE == 0 ? '\n' : ' ').append(word.get(at));
    }
    return text.append('\n').toString();
  }
}
