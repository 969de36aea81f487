package org.dyadcert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;
import org.dyadcert.engine.Answer;
import org.dyadcert.engine.ClaimTie;
import org.dyadcert.engine.ProofRun;
import org.dyadcert.engine.Sides;
import org.dyadcert.format.Format;
import org.dyadcert.format.matrix.MatrixWriter;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.optimize.Composition;
import org.dyadcert.proof.Proof;
import org.dyadcert.refute.verify.RefutationVerifier;
import org.dyadcert.simulate.Entries;

/**
 * The library's front door. All methods are thread-safe.
 *
 * <pre>{@code
 * Verdict verdict = Dyadcert.prove(Path.of("a.qasm"), Path.of("b.qc"), Options.defaults());
 * if (verdict.outcome() == Verdict.Outcome.EQUAL) {
 *   verdict.certificate().orElseThrow().writeTo(Path.of("proof.json"));
 * }
 * }</pre>
 */
public final class Dyadcert {
  private Dyadcert() {}

  /**
   * Decides whether two words or circuits are equal. A circuit that is compared with a word is
   * lowered. Running out of time or memory gives the outcome UNDECIDED.
   *
   * @throws InputException if the two, or the options, do not fit together
   */
  public static Verdict prove(Operator left, Operator right, Options options)
      throws InputException {
    return prove(() -> new Sides(left.file, right.file, options.request()), options);
  }

  /** Reads two files and decides whether they are equal, all within the time limit. */
  public static Verdict prove(Path left, Path right, Options options) throws InputException {
    return prove(
        () -> new Sides(read(left, options), read(right, options), options.request()), options);
  }

  private static OperatorFile read(Path file, Options options) {
    return Format.read(Source.read(file), options.roundAngles);
  }

  /** The sides are read under the time limit too. */
  private static Verdict prove(Supplier<Sides> reader, Options options) throws InputException {
    ProofRun run = new ProofRun();
    try {
      Answer answer = ApiCall.run(options, budget -> run.decide(reader.get(), budget));
      return new Verdict(answer, answer.lines(), run);
    } catch (UndecidedException e) {
      List<String> lines = new ArrayList<>(List.of(String.valueOf(e.getMessage())));
      if (options.strategy == Options.Strategy.PAPER) {
        lines.add("the paper's strategy explodes on long words: try --strategy fast");
      }
      return run.answerSoFar()
          .map(answer -> new Verdict(answer, answer.lines(), run))
          .orElseGet(() -> new Verdict(null, lines, run));
    }
  }

  /**
   * Returns how {@code prove} and {@code confirm} match the wires of two operators.
   *
   * @throws InputException if the map or the marks cannot be matched
   */
  public static Matching match(Operator left, Operator right, Options options)
      throws InputException {
    return ApiCall.withFiles(
        () -> new Matching(new Sides(left.file, right.file, options.request()).matching()));
  }

  /** Replays a certificate, without keeping it in memory. The claim may be relaxed: look at it. */
  public static Checker.Verified check(Path certificate) throws InputException, RejectedException {
    try {
      return Checker.check(Source.open(certificate));
    } catch (IOException e) {
      throw new InputException(BadInputException.of(certificate, "read", e));
    }
  }

  /**
   * Confirms that a proved claim is about two operators, and no more relaxed than the options
   * allow.
   *
   * @return notes and warnings about the two
   */
  public static List<String> confirm(
      Checker.Verified proved, Operator left, Operator right, Options options)
      throws InputException, RejectedException {
    Sides sides = ApiCall.withFiles(() -> new Sides(left.file, right.file, options.request()));
    new ClaimTie(sides).requireProvedBy(proved.claim());
    return sides.notes();
  }

  /** Verifies the evidence for "different", by exact simulation outside the trusted replay. */
  public static Refuted checkRefutation(Path refutation, Options options)
      throws InputException, RejectedException, UndecidedException {
    Source source = ApiCall.withFiles(() -> Source.read(refutation));
    try {
      return ApiCall.run(options, budget -> new Refuted(RefutationVerifier.verify(source, budget)));
    } catch (InputException e) {
      throw ClaimTie.rejected(
          Rejection.Reason.BAD_EVIDENCE, "a refutation that holds", String.valueOf(e.getMessage()));
    }
  }

  /**
   * Confirms that a refuted claim is about two operators, and at least as relaxed as the options.
   *
   * @return notes and warnings about the two
   */
  public static List<String> confirm(
      Refuted refuted, Operator left, Operator right, Options options)
      throws InputException, RejectedException {
    Sides sides = ApiCall.withFiles(() -> new Sides(left.file, right.file, options.request()));
    new ClaimTie(sides).requireRefutedBy(refuted.verified);
    return sides.notes();
  }

  /** Returns the normal form of a word, or of a circuit's lowering. */
  public static Operator normalize(Operator operator, Options options)
      throws InputException, UndecidedException {
    return ApiCall.run(
        options,
        budget -> {
          WordFile file = WordFile.of(operator.file);
          return new Operator(
              new WordFile(
                  "the normal form",
                  file.n(),
                  ExactSynthesis.normalForm(file.n(), file.word(), budget)));
        });
  }

  /**
   * Returns the exact matrix. In a circuit's, bit w of a 0-based index is wire w. With phase gates
   * the entries are sums of roots of unity, such as {@code (1+exp(i*pi/4))/2}.
   *
   * @param fileName the file that it is meant for: .json and .csv are those formats, any other text
   */
  public static Document eval(Operator operator, String fileName, Options options)
      throws InputException, UndecidedException {
    if ((operator.isCircuit() ? 1 << Math.min(30, operator.width()) : operator.width())
        > Limits.MATRIX_DIMENSION) {
      throw new InputException(
          operator.file.name()
              + ": past the limit of "
              + Limits.MATRIX_DIMENSION
              + " rows in a matrix");
    }
    return ApiCall.run(
        options,
        budget -> {
          if (operator.file instanceof CircuitFile phased && phased.circuit().level() > 0) {
            return Document.of(
                MatrixWriter.write(Entries.spelled(phased.circuit(), budget), fileName));
          }
          WordFile file = WordFile.of(operator.file);
          return Document.of(
              MatrixWriter.write(Matrix.of(file.n(), file.word(), budget), fileName));
        });
  }

  /**
   * Runs Algorithm 1 on a matrix file in text, CSV or JSON.
   *
   * @throws InputException if the matrix is malformed, or outside the group
   */
  public static Synthesis synthesize(Path matrix, Options options)
      throws InputException, UndecidedException {
    return ApiCall.run(options, budget -> Synthesis.of(Source.read(matrix), options, budget));
  }

  /**
   * Lowers a circuit's Toffoli count and then its gates, or a word's K's and then its length. With
   * phase gates or {@link Options#withCliffordT} it lowers the T-count and then the two-wire gates.
   * Of the relaxations it uses the ancillas, a free phase and the marks. At the time limit it
   * returns the best result so far.
   *
   * @param fileName the file that the result is meant for, whose format decides the gates to use
   */
  public static Optimization optimize(Operator input, String fileName, Options options)
      throws InputException, UndecidedException {
    return Optimization.of(input, fileName, options);
  }

  /**
   * Chains one or more certificates into one, relaxations included. If any is about measured wires,
   * so is the result: about the outputs that all of those measure.
   *
   * @throws InputException if one's right side is not the next one's left side, or no such output
   *     is left
   */
  public static Certificate compose(List<Certificate> passes, Options options)
      throws InputException, UndecidedException {
    if (passes.isEmpty()) {
      throw new IllegalArgumentException("there is no certificate to compose");
    }
    return ApiCall.run(
        options,
        budget -> {
          List<Proof> proofs = passes.stream().map(pass -> pass.proof(budget)).toList();
          for (int i = 1; i < proofs.size(); i++) {
            Optional<String> gap = Composition.gap(proofs.get(i - 1), proofs.get(i));
            if (gap.isPresent()) {
              throw new BadInputException(
                  passes.get(i - 1).name
                      + " and "
                      + passes.get(i).name
                      + " do not meet end to end: "
                      + gap.get());
            }
          }
          return Certificate.of(
              Composition.of(proofs, budget.limitedTo(Budget.DEFAULT_STEPS)), budget);
        });
  }
}
