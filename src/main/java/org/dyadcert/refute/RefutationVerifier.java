package org.dyadcert.refute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.JsonTree;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.limits.OverBudgetException;

/** Verifies a refutation by exact simulation. It believes no number in the file. */
public final class RefutationVerifier {
  /**
   * What was refuted.
   *
   * @param claim the two sides and the ancillas; its permutation and phase are always none
   * @param relaxation the claim is false even with all of this
   */
  public record Refuted(Claim claim, Relaxation relaxation) {}

  private RefutationVerifier() {}

  /**
   * Returns what the evidence refutes.
   *
   * @throws BadInputException if it is malformed or proves nothing, saying where
   */
  public static Refuted verify(Source source, Budget budget) {
    JsonTree top = JsonTree.parse(source, "certificate");
    if (!top.get("format").string().equals(RefutationWriter.FORMAT)) {
      throw top.get("format").error("expected " + RefutationWriter.FORMAT);
    }
    return top.get("claim").has("n") ? words(top, budget) : circuits(top, budget);
  }

  private static Refuted words(JsonTree top, Budget budget) {
    JsonTree claim =
        top.withKeys("format", "claim", "witnesses").get("claim").withKeys("n", "left", "right");
    int n = claim.get("n").integer(1, Limits.DIMENSION);
    Matrix left = Matrix.of(n, word(claim.get("left"), n), budget);
    Matrix right = Matrix.of(n, word(claim.get("right"), n), budget);
    boolean differ = false;
    for (JsonTree witness : top.get("witnesses").array()) {
      int row = witness.withKeys("row", "column", "left", "right").get("row").integer(1, n);
      int column = witness.get("column").integer(1, n);
      requireAmplitudes(witness, left.entry(row, column), right.entry(row, column));
      differ |= !left.entry(row, column).equals(right.entry(row, column));
    }
    if (!differ) {
      throw top.get("witnesses").error("no entry shows a difference");
    }
    return new Refuted(
        new Claim.Words(n, claim.get("left").string(), claim.get("right").string()),
        Relaxation.NONE);
  }

  private static Refuted circuits(JsonTree top, Budget budget) {
    top.withKeys("format", "claim", "witnesses", "reduction");
    Question question = question(top.get("claim"));
    Question simulated = top.has("reduction") ? reduced(question, top.get("reduction")) : question;
    JsonTree witnesses = top.get("witnesses");
    Observations seen = new Observations(simulated, budget);
    for (JsonTree witness : witnesses.array()) {
      witness.withKeys("input", "output", "left", "right");
      BitSet input = bits(witness.get("input"), question.wires());
      if (question.ancillas().stream().anyMatch(input::get)) {
        throw witness.get("input").error("an ancilla is not 0");
      }
      Evidence.Witness found = seen.add(input, bits(witness.get("output"), question.wires()));
      requireAmplitudes(witness, found.left(), found.right());
    }
    if (witnesses.array().isEmpty()
        ? !Evidence.differInParity(question)
        : !seen.ruleOutAllThatIsAllowed()) {
      throw witnesses.error(
          "these do not rule out every sign and order of the outputs that the claim allows");
    }
    Claim claim =
        new Claim.Circuits(
            question.wires(),
            question.left().toString(),
            question.right().toString(),
            question.ancillas(),
            List.of(),
            1);
    return new Refuted(claim, question.allowed());
  }

  private static Question question(JsonTree claim) {
    claim.withKeys("wires", "left", "right", "ancillas", "upToSign", "upToPermutation");
    int wires = claim.get("wires").integer(0, Limits.QUBITS);
    return new Question(
        circuit(claim.get("left"), wires),
        circuit(claim.get("right"), wires),
        Relaxation.NONE
            .withAncillas(
                claim.get("ancillas").array().stream()
                    .map(wire -> wire.integer(0, wires - 1))
                    .toList())
            .withPhases(
                claim.get("upToSign").bool()
                    ? Relaxation.Phases.EITHER_SIGN
                    : Relaxation.Phases.FIXED)
            .withAnyPermutation(claim.get("upToPermutation").bool()));
  }

  /** The question about the core, which has the same answer. */
  private static Question reduced(Question question, JsonTree reduction) {
    JsonTree miter = reduction.withKeys("miter", "conjugator", "certificate").get("miter");
    boolean inverseFirst = miter.string().equals(RefutationWriter.INVERSE_FIRST_MITER);
    if (inverseFirst
        ? !question.ancillas().isEmpty()
        : (question.allowed().anyPermutation() || !miter.string().equals(RefutationWriter.MITER))) {
      throw miter.error(
          "expected \"left right^-1\" with no permutation allowed, or \"left^-1 right\" with no ancillas");
    }
    List<Gate> whole =
        new ArrayList<>((inverseFirst ? question.left().inverse() : question.left()).gates());
    whole.addAll((inverseFirst ? question.right() : question.right().inverse()).gates());
    List<Gate> gates =
        provedEqualTo(question, new Circuit(question.wires(), whole), reduction.get("certificate"));
    int outer = reduction.get("conjugator").integer(0, inverseFirst ? 0 : gates.size() / 2);
    Set<Integer> ancillas = Set.copyOf(question.ancillas());
    for (int at = 0; at < outer; at++) {
      if (!gates.get(at).equals(gates.get(gates.size() - 1 - at))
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
    Claim proved;
    try {
      proved = Checker.check(new ByteArrayInputStream(certificate.raw().getBytes(UTF_8))).claim();
    } catch (RejectedException e) {
      throw certificate.error("this certificate is rejected: " + e.getMessage());
    } catch (IOException e) {
      throw new OverBudgetException("the reduction is " + e.getMessage());
    }
    if (!(proved instanceof Claim.Circuits claim)
        || claim.wires() != question.wires()
        || !claim.left().equals(miter.toString())
        || claim.sign() != 1
        || !claim.permutation().isEmpty()
        || !question.ancillas().containsAll(claim.ancillas())) {
      throw certificate.error(
          "expected a certificate about the miter, with no relaxation but the claim's ancillas");
    }
    return Circuit.parse(claim.wires(), claim.right()).gates();
  }

  private static void requireAmplitudes(JsonTree witness, Object left, Object right) {
    if (!witness.get("left").string().equals(left.toString())
        || !witness.get("right").string().equals(right.toString())) {
      throw witness.error(
          "the true values are "
              + Source.quote(left.toString())
              + " and "
              + Source.quote(right.toString()));
    }
  }

  private static BitSet bits(JsonTree value, int wires) {
    String text = value.string();
    if (text.length() != wires || !StringUtils.containsOnly(text, "01")) {
      throw value.error("expected a 0 or 1 for each of the " + wires + " wires");
    }
    BitSet bits = new BitSet();
    for (int wire = 0; wire < wires; wire++) {
      bits.set(wire, text.charAt(wire) == '1');
    }
    return bits;
  }

  private static Word word(JsonTree value, int n) {
    Word word = spelled(value, Word::parse);
    if (word.extent() > n || (n % 2 == 1 && word.count(Generator.Kind.IH) > 0)) {
      throw value.error("not a word on n = " + n);
    }
    return word;
  }

  private static Circuit circuit(JsonTree value, int wires) {
    Circuit circuit = spelled(value, text -> Circuit.parse(wires, text));
    if (circuit.level() > 0) {
      throw value.error("version 1 has no phase gates");
    }
    return circuit;
  }

  private static <T> T spelled(JsonTree value, Function<String, T> parser) {
    T parsed;
    try {
      parsed = parser.apply(value.string());
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      parsed = null;
    }
    if (parsed == null || !parsed.toString().equals(value.string())) {
      throw value.error("not spelled as in a certificate");
    }
    return parsed;
  }
}
