package org.dyadcert.refute.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.JsonTree;
import org.dyadcert.limits.OverBudgetException;

/** Verifies the parts of a refutation that hold a certificate. The checker replays it. */
public final class Certificates {
  public static final String MITER = "left right^-1";
  public static final String INVERSE_FIRST_MITER = "left^-1 right";

  private Certificates() {}

  /** The question about the core of a reduction, which has the same answer. */
  static Question reduced(Question question, JsonTree reduction) {
    JsonTree miter = reduction.withKeys("miter", "conjugator", "certificate").get("miter");
    boolean inverseFirst = miter.string().equals(INVERSE_FIRST_MITER);
    if (question.allowed().measured().isPresent()) {
      throw reduction.error("a measured claim has no reduction");
    } else if (inverseFirst
        ? !question.ancillas().isEmpty()
        : (question.allowed().anyPermutation() || !miter.string().equals(MITER))) {
      throw miter.error(
          "expected \"left right^-1\" with no permutation allowed, or \"left^-1 right\" with no ancillas");
    }
    List<Gate> whole =
        inverseFirst
            ? Circuit.concat(question.left().inverse().gates(), question.right().gates())
            : question.miter();
    List<Gate> gates =
        provedEqualTo(question, new Circuit(question.wires(), whole), reduction.get("certificate"));
    int outer = reduction.get("conjugator").integer(0, inverseFirst ? 0 : gates.size() / 2);
    Set<Integer> ancillas = Set.copyOf(question.ancillas());
    for (int at = 0; at < outer; at++) {
      if (!gates.get(at).inverse().equals(gates.get(gates.size() - 1 - at))
          || ancillas.contains(gates.get(at).target())) {
        throw reduction
            .get("conjugator")
            .error("expected gates that write no ancilla, and that the end undoes");
      }
    }
    List<Gate> core = gates.subList(outer, gates.size() - outer);
    return inverseFirst ? question.about(List.of(), core) : question.about(core, List.of());
  }

  private static List<Gate> provedEqualTo(Question question, Circuit miter, JsonTree certificate) {
    Claim proved = replay(certificate);
    if (!isAbout(proved, miter)
        || !Relaxation.NONE.withAncillas(question.ancillas()).covers(Relaxation.of(proved))) {
      throw certificate.error(
          "expected a certificate about the miter, with no relaxation but the claim's ancillas");
    }
    return Circuit.parse(question.wires(), proved.right()).gates();
  }

  /**
   * Whether a certificate shows that the circuits are equal up to a phase that is not allowed. No
   * two orders of the outputs differ by a phase, but they may on the states that clean inputs give.
   */
  static boolean proveOtherPhase(Question question, JsonTree certificate) {
    Claim proved = replay(certificate);
    Relaxation allowed = question.allowed();
    Relaxation needed = Relaxation.of(proved);
    return isAbout(proved, question.left())
        && proved.right().equals(question.right().toString())
        && !allowed.allowsPhase(needed.phase())
        && allowed.withPhase(needed.phase()).covers(needed)
        && (!allowed.anyPermutation() || allowed.ancillas().isEmpty());
  }

  private static boolean isAbout(Claim proved, Circuit left) {
    int wires =
        proved instanceof Claim.Circuits circuits
            ? circuits.wires()
            : proved instanceof Claim.GeneralCircuits general ? general.wires() : -1;
    return wires == left.wires() && proved.left().equals(left.toString());
  }

  private static Claim replay(JsonTree certificate) {
    try {
      return Checker.check(new ByteArrayInputStream(certificate.raw().getBytes(UTF_8))).claim();
    } catch (RejectedException e) {
      throw certificate.error("this certificate is rejected: " + e.getMessage());
    } catch (IOException e) {
      throw new OverBudgetException("the certificate in the refutation is " + e.getMessage());
    }
  }
}
