package org.dyadcert;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.dyadcert.check.Claim;
import org.dyadcert.coq.CoqExport;
import org.dyadcert.coq.Coqc;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Proof;
import org.dyadcert.report.Expansion;
import org.dyadcert.report.HtmlExplanation;
import org.dyadcert.report.Outline;
import org.dyadcert.report.TextExplanation;

/** Other views of a certificate, for reviewers. */
public final class Review {
  /** The most steps that {@link #expand} writes. */
  public static final long MAX_EXPANDED_STEPS = 10_000_000;

  /**
   * What Coq said about an exported file.
   *
   * @param accepted whether it proved every theorem, with no assumption
   * @param output its messages
   */
  public record CoqRun(boolean accepted, String output) {}

  private Review() {}

  /** Returns the claim, the relations with their counts, and up to that many steps, as text. */
  public static Document explain(Certificate certificate, long maxSteps, Options options)
      throws InputException, UndecidedException {
    return ApiCall.run(
        options,
        budget ->
            Document.of(
                TextExplanation.of(
                    new Outline(certificate.proof(budget), budget),
                    certificate.verified().claim(),
                    maxSteps,
                    budget)));
  }

  /**
   * Returns one self-contained page on which to step through the proof.
   *
   * @throws UndecidedException if the proof has more steps than a browser can hold
   */
  public static Document html(Certificate certificate, Options options)
      throws InputException, UndecidedException {
    long steps = certificate.verified().steps();
    if (steps > HtmlExplanation.MAX_STEPS) {
      throw new UndecidedException(
          "a page holds at most "
              + HtmlExplanation.MAX_STEPS
              + " steps, and this proof has "
              + steps
              + "; explain it as text");
    }
    return ApiCall.run(
        options,
        budget ->
            Document.of(
                HtmlExplanation.of(
                    new Outline(certificate.proof(budget), budget),
                    certificate.verified().claim(),
                    budget)));
  }

  /**
   * Flattens a word certificate to steps of the tables alone.
   *
   * @param announce is told the number of steps of the result, before any is made
   * @throws UndecidedException if they are more than {@code maxSteps}, or than {@link
   *     #MAX_EXPANDED_STEPS}
   */
  public static Certificate expand(
      Certificate certificate, long maxSteps, Consumer<BigInteger> announce, Options options)
      throws InputException, UndecidedException {
    if (!(certificate.verified().claim() instanceof Claim.Words)) {
      throw new InputException(
          certificate.name
              + ": this is about circuits, and only a word certificate can be expanded; "
              + (certificate.verified().claim() instanceof Claim.Circuits
                  ? "convert both circuits to .word and prove those equal"
                  : "explain --html opens its lemmas down to the tables"));
    }
    return ApiCall.run(
        options,
        budget -> {
          Proof.OfWords proof =
              (Proof.OfWords) certificate.proof(budget.limitedTo(Budget.DEFAULT_STEPS));
          BigInteger size = Expansion.size(proof);
          announce.accept(size);
          long limit = Math.min(maxSteps, MAX_EXPANDED_STEPS);
          if (size.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new OverBudgetException(
                "the result would be past the limit of " + limit + " steps");
          }
          return Certificate.of(Expansion.of(proof, budget), budget);
        });
  }

  /** Returns a self-contained Coq file with a theorem for each certificate's claim. */
  public static Document coq(List<Certificate> certificates, Options options)
      throws InputException, UndecidedException {
    return ApiCall.run(
        options,
        budget ->
            Document.of(
                CoqExport.of(
                    certificates.stream()
                        .map(each -> new CoqExport.Exported(each.verified(), each.proof(budget)))
                        .toList(),
                    budget)));
  }

  /**
   * Runs {@code coqc} on a file from {@link #coq}.
   *
   * @throws InputException if Coq is not installed
   */
  public static CoqRun runCoq(Document file, Options options)
      throws InputException, UndecidedException {
    Coqc.Run run = ApiCall.run(options, budget -> Coqc.check(file.text(), budget));
    return new CoqRun(run.accepted(), run.output());
  }
}
