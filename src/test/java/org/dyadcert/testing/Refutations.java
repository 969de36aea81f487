package org.dyadcert.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.RefutationWriter;
import org.dyadcert.refute.verify.RefutationVerifier;

/** Seeded questions of every kind, and the way from evidence to a verified refutation. */
public final class Refutations {
  private static final Schema SCHEMA = schema();

  private Refutations() {}

  private static Schema schema() {
    try {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Files.readString(Path.of("schema/refutation.schema.json")), InputFormat.JSON);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean fitsSchema(String text) {
    return SCHEMA.validate(text, InputFormat.JSON).isEmpty();
  }

  /** The question that a refutation answers with no. */
  public static Question verify(String text) {
    RefutationVerifier.Refuted refuted =
        RefutationVerifier.verify(Source.of("r.json", text), Budget.untimed());
    Claim claim = refuted.claim();
    int wires =
        claim instanceof Claim.Circuits circuits
            ? circuits.wires()
            : ((Claim.GeneralCircuits) claim).wires();
    return new Question(
        Circuit.parse(wires, claim.left()),
        Circuit.parse(wires, claim.right()),
        refuted.relaxation());
  }

  /**
   * Writes evidence, and asserts that it fits the schema and refutes the question. Returns the
   * text.
   */
  public static String assertRefutes(Question question, Evidence evidence) {
    String text = RefutationWriter.ofCircuits(evidence);
    Question refuted = verify(text);
    assertEquals(question, refuted.allowing(question.allowed()));
    assertTrue(refuted.allowed().covers(question.allowed()), text);
    assertTrue(fitsSchema(text), text);
    return text;
  }

  /**
   * Circuits with phase gates that are equal, or differ in a way that some relaxation allows, or
   * more.
   */
  public static Question question(Random random, int wires, boolean measured, boolean anyOrder) {
    Relaxation allowed =
        Relaxation.NONE
            .withAncillas(random.ints(random.nextInt(3), 0, wires).boxed().toList())
            .withPhases(List.of(Relaxation.Phases.values()).get(random.nextInt(3)))
            .withAnyPermutation(anyOrder);
    allowed = measured ? allowed.withMeasured(random.ints(2, 0, wires).boxed().toList()) : allowed;
    Circuit left =
        Samples.withPhases(
            random, wires, random.nextInt(14), 2 + random.nextInt(2), 1 + random.nextInt(2));
    List<Gate> right =
        new ArrayList<>((random.nextInt(3) == 0 ? Respelling.of(left, random) : left).gates());
    for (int change = random.nextInt(3); change > 0; change--) {
      int at = List.of(0, right.size(), random.nextInt(right.size() + 1)).get(random.nextInt(3));
      right.addAll(
          at,
          switch (random.nextInt(5)) {
            case 0 -> Gate.phases(Angle.of(random.nextInt(4), 2));
            case 1 -> wires > 1 ? Circuit.swap(0, wires - 1) : List.of();
            default -> Samples.withPhases(random, wires, 1, 2, 2).gates();
          });
    }
    return new Question(left, new Circuit(wires, right), allowed);
  }
}
