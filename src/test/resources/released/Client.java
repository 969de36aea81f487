import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dyadcert.*;
import org.dyadcert.check.*;

/** A program for the first release. It fails unless the library still answers as it did then. */
public class Client {
  private static final Options OPTIONS =
      Options.defaults().withTimeout(Duration.ofMinutes(5)).withProgress(line -> {});

  /** The arguments are this folder, and an empty one. */
  public static void main(String[] args) throws Exception {
    Path inputs = Path.of(args[0], "inputs");
    Path output = Path.of(args[1]);
    provesCircuits(inputs, output);
    refutes(inputs, output);
    provesWords(inputs);
    rewritesAndOptimizes();
    readsARejection(Path.of(args[0], "written", "witness.refutation"));
    require(ListedClaim.readAll(inputs.resolve("claims.tsv")).size() == 4, "the claims");
    try {
      Operator.parse("bad.qasm", "qreg q[1]; nonsense q[0];");
      require(false, "bad input");
    } catch (InputException e) {
      require(e.getMessage().contains("bad.qasm"), "the file's name in the error");
    }
  }

  private static void provesCircuits(Path inputs, Path output) throws Exception {
    Operator left = Operator.read(inputs.resolve("plain.qasm"));
    Operator right = Operator.read(inputs.resolve("swapped.qasm"));
    Options relaxed = OPTIONS.withAncillas(List.of(2)).withUpToSign(true).withUpToPermutation(true);
    Verdict verdict = Dyadcert.prove(left, right, relaxed);
    require(verdict.outcome() == Verdict.Outcome.EQUAL, "a relaxed verdict");
    Path file = output.resolve("proof.json");
    verdict.certificate().orElseThrow().writeTo(file);
    Checker.Verified verified = Dyadcert.check(file);
    Dyadcert.confirm(verified, left, right, relaxed);
    Claim.Circuits claim = (Claim.Circuits) verified.claim();
    require(
        claim.equals(
            new Claim.Circuits(3, claim.left(), claim.right(), List.of(2), List.of(1, 0, 2), -1)),
        "a relaxed claim");
    try {
      Dyadcert.confirm(verified, left, right, OPTIONS);
      require(false, "a relaxation that is not allowed");
    } catch (RejectedException e) {
      require(e.rejection().reason() == Rejection.Reason.RELAXATION_NOT_ALLOWED, "its reason");
    }
    Certificate certificate = Certificate.read(file);
    require(Review.explain(certificate, 5, OPTIONS).text().contains("left = right"), "explain");
    require(Review.html(certificate, OPTIONS).text().contains("<html"), "the page");
    require(Review.coq(List.of(certificate), OPTIONS).text().contains("Theorem claim"), "Coq");
  }

  private static void refutes(Path inputs, Path output) throws Exception {
    Verdict verdict =
        Dyadcert.prove(inputs.resolve("ladder.qasm"), inputs.resolve("mcx.qasm"), OPTIONS);
    require(verdict.outcome() == Verdict.Outcome.DIFFERENT, "a difference");
    Path file = output.resolve("why.json");
    verdict.refutation().orElseThrow().writeTo(file);
    Refuted refuted = Dyadcert.checkRefutation(file, OPTIONS);
    require(((Claim.Circuits) refuted.claim()).wires() == 5, "the refuted claim");
    require(!refuted.upToSign() && !refuted.upToPermutation(), "its relaxations");
  }

  private static void provesWords(Path inputs) throws Exception {
    Operator word = Operator.read(inputs.resolve("left.word"));
    Operator normal = Dyadcert.normalize(word, OPTIONS);
    Options paper = OPTIONS.withStrategy(Options.Strategy.PAPER);
    Certificate certificate = Dyadcert.prove(word, normal, paper).certificate().orElseThrow();
    try (InputStream json = certificate.open()) {
      require(((Claim.Words) Checker.check(json).claim()).n() == 6, "a claim on words");
    }
    Operator state = Operator.read(inputs.resolve("other.word"));
    require(Paper.step(state, "K[1,2,3,4]", OPTIONS).caseNumber().equals("3.2.5.1"), "a diagram");
  }

  private static void rewritesAndOptimizes() throws Exception {
    Operator input = new CircuitBuilder(3).h(2).z(0, 1, 2).h(2).swap(0, 1).swap(0, 1).build();
    Rewriter run = new Rewriter(input, OPTIONS);
    Operator toffoli = new CircuitBuilder(3).x(0, 1, 2).build();
    require(run.replace(0, 3, toffoli) == Verdict.Outcome.EQUAL, "a replacement");
    Optimization smaller = Dyadcert.optimize(run.circuit(), "out.qasm", OPTIONS);
    require(smaller.after().get("gates") == 1, "an optimization");
    List<Certificate> chain = new ArrayList<>(List.of(run.certificate(), smaller.certificate()));
    Checker.Verified whole = Dyadcert.compose(chain, OPTIONS).verified();
    Dyadcert.confirm(whole, input, toffoli, OPTIONS);
    require(whole.claim() instanceof Claim.Circuits, "a composed claim");
  }

  private static void readsARejection(Path refutation) throws InputException {
    try {
      Dyadcert.check(refutation);
      require(false, "a refutation is no certificate");
    } catch (RejectedException e) {
      require(e.rejection().reason() == Rejection.Reason.UNKNOWN_FORMAT, "its reason");
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError("this has changed: " + what);
    }
  }
}
