package org.dyadcert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.format.Format;
import org.dyadcert.format.matrix.MatrixReader;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.optimize.CircuitSynthesis;

/** The result of Algorithm 1 on a matrix. */
public final class Synthesis {
  private final WordFile normalForm;
  private final List<String> trace;
  private final Options options;

  private Synthesis(WordFile normalForm, List<String> trace, Options options) {
    this.normalForm = normalForm;
    this.trace = List.copyOf(trace);
    this.options = options;
  }

  static Synthesis of(Source source, Options options, Budget budget) {
    Matrix inverse = MatrixReader.readInverse(source, budget);
    Word tail = inverse.isScaled() ? Word.of(Generator.IH) : Word.EMPTY;
    Matrix state = inverse.after(tail);
    List<String> trace = new ArrayList<>();
    Deque<Word> parts = new ArrayDeque<>(List.of(tail));
    for (Word syllable : ExactSynthesis.syllables(state, budget)) {
      budget.checkTime();
      trace.add("level " + state.level() + ": " + syllable);
      state = state.after(syllable);
      parts.push(syllable);
    }
    return new Synthesis(
        new WordFile(source.name(), inverse.n(), Word.concat(parts.toArray(new Word[0]))),
        trace,
        options);
  }

  /** Returns the normal form. */
  public Operator word() {
    return new Operator(normalForm);
  }

  /** Returns a line for each syllable, with the level before it, as the algorithm outputs them. */
  public List<String> trace() {
    return trace;
  }

  /**
   * Returns a circuit of H and controlled gates for a circuit's file name, and otherwise the word.
   *
   * @param fileName the file that it is meant for: if that format has no Z, the circuit has none
   * @throws InputException if a circuit is asked for and n is no power of 2
   */
  public Operator operatorFor(String fileName) throws InputException, UndecidedException {
    if (Format.ofName(fileName).orElse(Format.WORD) == Format.WORD) {
      return word();
    }
    int n = normalForm.n();
    if (n < 2 || Integer.bitCount(n) != 1) {
      throw new InputException(
          normalForm.name()
              + ": a circuit needs n = 2, 4, 8 and so on, not n = "
              + n
              + "; write a .word");
    }
    return ApiCall.run(
        options,
        budget -> {
          boolean withoutZ = CircuitWriter.lacksZ(fileName);
          Circuit circuit =
              CircuitSynthesis.of(
                  Integer.numberOfTrailingZeros(n), normalForm.word(), withoutZ, budget);
          return new Operator(CircuitFile.of(normalForm.name(), circuit));
        });
  }
}
