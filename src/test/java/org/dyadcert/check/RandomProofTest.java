package org.dyadcert.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Gate;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tries steps at random on small claims of version 2. The checker must take exactly those that the
 * rules, spelled out again here, allow, and whatever it then accepts must be true.
 */
class RandomProofTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int WIRES = 2;
  private static final int SCRATCH = 2;

  private final Random random = new Random(12);

  /** A claim, and a proof of it that grows. */
  private final class Walk {
    final List<Integer> ancillas = someWires();
    final Optional<List<Integer>> measured =
        random.nextBoolean() ? Optional.of(someWires()) : Optional.empty();
    final List<Gate> gates =
        new ArrayList<>(Samples.cliffordT(random, WIRES, random.nextInt(4)).gates());
    final ObjectNode certificate = JSON.createObjectNode().put("format", "dyadcert-circuit/2");
    final ObjectNode claim = certificate.putObject("claim");
    final ArrayNode steps;

    Walk() {
      claim.put("wires", WIRES).put("left", spelled()).put("right", "").put("scratch", SCRATCH);
      claim.set("ancillas", JSON.valueToTree(ancillas));
      measured.ifPresent(wires -> claim.set("measured", JSON.valueToTree(wires)));
      certificate.putArray("relationsUsed");
      certificate.putArray("lemmas");
      steps = certificate.putArray("steps");
    }

    String spelled() {
      return gates.stream().map(Gate::toString).collect(Collectors.joining(" "));
    }

    boolean usesScratch() {
      return gates.stream()
          .flatMapToInt(gate -> Arrays.stream(gate.wires()))
          .anyMatch(wire -> wire >= WIRES);
    }

    void tryAStep(boolean mayGrow) throws IOException {
      int kind = gates.isEmpty() ? 0 : random.nextInt(mayGrow ? 0 : 1, 3);
      int at = random.nextInt(gates.size() + (kind == 0 ? 1 : 0));
      List<Gate> others = new ArrayList<>(gates);
      Gate gate =
          kind == 0
              ? Samples.withPhases(random, WIRES + SCRATCH, 1, 2, 2).gates().get(0)
              : others.remove(at);
      int to = kind == 1 ? random.nextInt(gates.size()) : at;
      boolean allowed;
      if (kind == 1) {
        steps.addObject().put("move", at).put("to", to);
        List<Gate> passed = others.subList(Math.min(at, to), Math.max(at, to));
        allowed = at != to && Arrays.stream(gate.wires()).noneMatch(wire -> touch(passed, wire));
      } else {
        steps.addObject().put(kind == 0 ? "insert" : "drop", gate.toString()).put("at", at);
        allowed = hasAReason(gate, others.subList(0, at), others.subList(at, others.size()));
      }
      assertEquals(allowed, takesEveryStep(), certificate.toString());
      if (allowed) {
        others.addAll(to, kind == 2 ? List.of() : List.of(gate));
        gates.clear();
        gates.addAll(others);
      } else {
        steps.remove(steps.size() - 1);
      }
    }

    boolean hasAReason(Gate gate, List<Gate> before, List<Gate> after) {
      boolean cleanControl =
          Arrays.stream(gate.controls())
              .filter(wire -> wire >= WIRES || ancillas.contains(wire))
              .anyMatch(wire -> before.stream().noneMatch(earlier -> writes(earlier, wire)));
      boolean spentScratch =
          gate.kind() == Gate.Kind.X
              && gate.target() >= WIRES
              && !touch(after, gate.target())
              && gates.stream().noneMatch(any -> any.kind() == Gate.Kind.H);
      boolean unmeasured =
          after.isEmpty()
              && measured.isPresent()
              && measured.get().stream().noneMatch(wire -> writes(gate, wire));
      return cleanControl || spentScratch || unmeasured;
    }

    boolean takesEveryStep() throws IOException {
      try {
        check(certificate);
        return true;
      } catch (RejectedException e) {
        return e.rejection().reason() == Rejection.Reason.WRONG_END;
      }
    }
  }

  @Test
  void aProofIsTrueAndSoIsAnyMutantThatIsAccepted() throws Exception {
    int proved = 0;
    int acceptedMutants = 0;
    for (int round = 0; round < 250; round++) {
      Walk walk = new Walk();
      for (int i = 0; i < 20 || (i < 60 && walk.usesScratch()); i++) {
        walk.tryAStep(i < 20);
      }
      if (walk.usesScratch()) {
        continue;
      }
      walk.claim.put("right", walk.spelled());
      assertTrue(ExactMatrix.holds(check(walk.certificate)), walk.certificate.toString());
      proved += walk.claim.get("left").equals(walk.claim.get("right")) ? 0 : 1;
      for (int i = 0; i < 12; i++) {
        acceptedMutants += isAcceptedAndTrue(mutated(walk.certificate)) ? 1 : 0;
      }
    }
    assertTrue(proved > 60 && acceptedMutants > 300, proved + " and " + acceptedMutants);
  }

  /** These have lemmas, by words and by halving. */
  @ParameterizedTest
  @ValueSource(strings = {"scratch-copy-hides-a-phase", "halving-t-t-is-s", "halving-of-quarters"})
  void aMutatedExampleIsRejectedOrStillTrue(String name) throws IOException {
    ObjectNode example =
        (ObjectNode) JSON.readTree(Path.of("schema/accept", name + ".json").toFile());
    int accepted = 0;
    for (int i = 0; i < 300; i++) {
      accepted += isAcceptedAndTrue(mutated(example)) ? 1 : 0;
    }
    assertTrue(0 < accepted && accepted < 300, "accepted: " + accepted);
  }

  /** Changes what is claimed, mostly in ways that leave the steps in their places. */
  private ObjectNode mutated(ObjectNode certificate) {
    ObjectNode mutant = certificate.deepCopy();
    ObjectNode claim = (ObjectNode) mutant.get("claim");
    String gate = Samples.cliffordT(random, claim.get("wires").asInt(), 1).toString();
    switch (random.nextInt(8)) {
      case 0 -> claim.set("ancillas", JSON.valueToTree(someWires()));
      case 1 -> claim.set("measured", JSON.valueToTree(someWires()));
      case 2 -> claim.remove(random.nextBoolean() ? "measured" : "ancillas");
      case 3 -> claim.put("wires", WIRES + random.nextInt(2)).put("scratch", random.nextInt(3));
      case 4 -> claim.put("phase", "1/4").put("right", appended(claim, "right", "p(1/4)[]"));
      case 5 ->
          ((ArrayNode) mutant.get("steps")).remove(random.nextInt(1 + mutant.get("steps").size()));
      default ->
          claim
              .put("left", appended(claim, "left", gate))
              .put("right", appended(claim, "right", gate));
    }
    return mutant;
  }

  private static String appended(ObjectNode claim, String side, String gate) {
    return (claim.get(side).asText() + " " + gate).strip();
  }

  private static boolean isAcceptedAndTrue(ObjectNode certificate) throws IOException {
    try {
      assertTrue(ExactMatrix.holds(check(certificate)), certificate.toString());
      return true;
    } catch (RejectedException e) {
      return false;
    }
  }

  private static Claim check(ObjectNode certificate) throws IOException, RejectedException {
    return Checker.check(new ByteArrayInputStream(JSON.writeValueAsBytes(certificate))).claim();
  }

  private List<Integer> someWires() {
    return IntStream.range(0, WIRES).filter(wire -> random.nextBoolean()).boxed().toList();
  }

  private static boolean writes(Gate gate, int wire) {
    return (gate.kind() == Gate.Kind.H || gate.kind() == Gate.Kind.X) && gate.target() == wire;
  }

  private static boolean touch(List<Gate> gates, int wire) {
    return gates.stream().anyMatch(gate -> ArrayUtils.contains(gate.wires(), wire));
  }
}
