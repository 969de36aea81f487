package org.dyadcert.refute.verify;

import java.util.List;
import java.util.Set;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.JsonTree;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;

/** Verifies a refutation by exact computation. It believes no number in the file. */
public final class RefutationVerifier {
  public static final String VERSION_1 = "dyadcert-refutation/1";
  public static final String VERSION_2 = "dyadcert-refutation/2";

  /**
   * What was refuted.
   *
   * @param claim the two sides, and any ancillas, measured wires and fixed order of the outputs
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
    String format = top.get("format").string();
    if (!format.equals(VERSION_1) && !format.equals(VERSION_2)) {
      throw top.get("format").error("expected " + VERSION_1 + " or " + VERSION_2);
    }
    boolean first = format.equals(VERSION_1);
    if (first && top.get("claim").has("n")) {
      return words(top, budget);
    }
    Question question = question(top.get("claim"), first);
    String key = first ? "witnesses" : keyOfEvidence(top, question);
    top.withKeys("format", "claim", key, "reduction");
    if (!refutes(question, top, key, budget)) {
      throw top.get(key)
          .error(
              "these do not rule out every phase and order of the outputs that the claim allows");
    }
    return refuted(question);
  }

  /** Whether version 1 can state a claim. Between real circuits, any phase is a sign. */
  public static boolean fitsVersion1(Question question) {
    return !question.has(Gate.Kind.P)
        && question.allowed().measured().isEmpty()
        && question.allowed().permutation().isEmpty();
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
      Fields.requireValues(witness, left.entry(row, column), right.entry(row, column));
      differ |= !left.entry(row, column).equals(right.entry(row, column));
    }
    if (!differ) {
      throw top.get("witnesses").error("no entry shows a difference");
    }
    return new Refuted(
        new Claim.Words(n, claim.get("left").string(), claim.get("right").string()),
        Relaxation.NONE);
  }

  private static Word word(JsonTree value, int n) {
    Word word = Fields.spelled(value, Word::parse);
    if (word.extent() > n || (n % 2 == 1 && word.count(Generator.Kind.IH) > 0)) {
      throw value.error("not a word on n = " + n);
    }
    return word;
  }

  /** That two operators differ is no evidence against a measured claim. */
  private static String keyOfEvidence(JsonTree top, Question question) {
    List<String> keys =
        question.allowed().measured().isPresent()
            ? List.of("outcomes", "residues", "expectation")
            : List.of("witnesses", "residues", "expectation", "certificate");
    return keys.stream()
        .filter(top::has)
        .findFirst()
        .orElseThrow(
            () -> top.error("for this claim, expected one of the keys " + String.join(", ", keys)));
  }

  private static boolean refutes(Question claim, JsonTree top, String key, Budget budget) {
    JsonTree evidence = top.get(key);
    if (key.equals("certificate")) {
      top.withKeys("format", "claim", key);
      return Certificates.proveOtherPhase(claim, evidence);
    }
    List<Integer> order = claim.allowed().permutation();
    Question question = order.isEmpty() ? claim : claim.permuted(order);
    question =
        top.has("reduction") ? Certificates.reduced(question, top.get("reduction")) : question;
    Witnesses witnesses = new Witnesses(question, budget);
    return switch (key) {
      case "witnesses" -> witnesses.byAmplitudes(evidence.array());
      case "residues" -> ResidueWitnesses.refute(question, evidence.array(), budget);
      case "outcomes" -> witnesses.byProbabilities(evidence.array());
      default -> byExpectation(question, evidence, budget);
    };
  }

  private static boolean byExpectation(Question claim, JsonTree evidence, Budget budget) {
    evidence.withKeys("cut", "input", "observable", "value");
    int cut = evidence.get("cut").integer(0, claim.miter().size());
    boolean onInput = evidence.has("input");
    Question question =
        onInput ? CutMiter.onInput(claim, cut, Fields.input(evidence.get("input"), claim)) : claim;
    Pauli observable =
        Observables.parse(Fields.letters(evidence.get("observable"), question.wires(), "IXYZ"));
    if (!CutMiter.allows(claim, cut)
        || !CutMiter.keeps(question, observable)
        || (onInput && !claim.isPlain())) {
      throw evidence.error("the claim says nothing of this observable at this cut");
    } else if (!RotationForm.takes(question)) {
      throw new OverBudgetException("the gates make too many rotations");
    }
    Cyclotomic value =
        new CutMiter(question, onInput ? 0 : cut, budget)
            .expectation(observable, CutMiter.MAX_WORK)
            .orElseThrow(() -> new OverBudgetException("the observable grows too large to follow"));
    if (!evidence.get("value").string().equals(value.toString())) {
      throw evidence.get("value").error("the true value is " + Source.quote(value.toString()));
    }
    return !value.equals(Cyclotomic.ONE);
  }

  private static Question question(JsonTree claim, boolean first) {
    if (first) {
      claim.withKeys("wires", "left", "right", "ancillas", "upToSign", "upToPermutation");
    } else {
      claim.withKeys(
          "wires",
          "left",
          "right",
          "ancillas",
          "upToSign",
          "upToPhase",
          "upToPermutation",
          "permutation",
          "measured");
    }
    int wires = claim.get("wires").integer(0, Limits.QUBITS);
    Relaxation.Phases signs =
        claim.get("upToSign").bool() ? Relaxation.Phases.EITHER_SIGN : Relaxation.Phases.FIXED;
    Relaxation allowed =
        Relaxation.NONE
            .withAncillas(wires(claim.get("ancillas"), wires))
            .withPhases(!first && claim.get("upToPhase").bool() ? Relaxation.Phases.ANY : signs)
            .withAnyPermutation(claim.get("upToPermutation").bool());
    if (claim.has("measured")) {
      allowed = allowed.withMeasured(wires(claim.get("measured"), wires));
    }
    if (claim.has("permutation")) {
      List<Integer> order = wires(claim.get("permutation"), wires);
      if (allowed.anyPermutation() || order.size() != wires || Set.copyOf(order).size() != wires) {
        throw claim.get("permutation").error("expected each wire once, and upToPermutation false");
      }
      allowed = allowed.withPermutation(order);
    }
    return new Question(
        circuit(claim.get("left"), wires, first),
        circuit(claim.get("right"), wires, first),
        allowed);
  }

  private static List<Integer> wires(JsonTree list, int wires) {
    return list.array().stream().map(wire -> wire.integer(0, wires - 1)).toList();
  }

  private static Circuit circuit(JsonTree value, int wires, boolean first) {
    Circuit circuit = Fields.spelled(value, text -> Circuit.parse(wires, text));
    if (first && circuit.level() > 0) {
      throw value.error("version 1 has no phase gates");
    }
    return circuit;
  }

  private static Refuted refuted(Question question) {
    String left = question.left().toString();
    String right = question.right().toString();
    Relaxation allowed = question.allowed();
    Claim claim =
        fitsVersion1(question)
            ? new Claim.Circuits(question.wires(), left, right, allowed.ancillas(), List.of(), 1)
            : new Claim.GeneralCircuits(
                question.wires(),
                left,
                right,
                allowed.ancillas(),
                allowed.permutation(),
                "0",
                0,
                allowed.measured());
    boolean everyPhase = !question.has(Gate.Kind.P) && allowed.allowsPhase(Angle.PI);
    return new Refuted(claim, everyPhase ? allowed.withPhases(Relaxation.Phases.ANY) : allowed);
  }
}
