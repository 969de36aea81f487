package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

/** Chains of every kind of circuit claim, judged by the checker and by exact matrices. */
class CompositionTest {
  /** A proved claim from a given left side, with a random choice of relaxations. */
  private static Certificate link(Circuit left, Random random, boolean measures) {
    int wires = left.wires() + random.nextInt(4) / 3;
    Circuit start = left.paddedTo(wires);
    List<Integer> order = new ArrayList<>(IntStream.range(0, wires).boxed().toList());
    Collections.shuffle(order, random);
    Relaxation relaxation =
        Relaxation.NONE
            .withPhase(Angle.of(random.nextInt(16), 8))
            .withPermutation(random.nextBoolean() ? order : List.of())
            .withAncillas(random.nextBoolean() ? List.of(wires - 1) : List.of());
    CircuitDerivation steps =
        new CircuitDerivation(
            new Circuit(wires, Circuit.concat(start.gates(), relaxation.suffix())),
            Budget.untimed());
    Gate onScratch = Gate.x(wires, 0);
    steps.insertIdle(0, onScratch);
    steps.dropIdle(0);
    for (int ancilla : relaxation.ancillas()) {
      steps.insertIdle(0, Gate.phase(Angle.QUARTER_PI, 0, ancilla));
    }
    if (measures) {
      int garbage = order.get(0);
      relaxation = relaxation.withMeasured(order.subList(1, wires));
      for (Gate last :
          List.of(
              Gate.h(garbage),
              Gate.x(order.get(1), garbage),
              Gate.phase(Angle.of(3, 8), garbage, order.get(1)),
              Gate.z(order.get(1)))) {
        steps.insertIdle(steps.size(), last);
      }
      steps.dropIdle(steps.size() - 1);
    }
    return Certificate.of(
        new Proof.OfCircuits(start, steps.circuit(), relaxation, steps.steps()), Budget.untimed());
  }

  private static Circuit right(Certificate link) {
    return ((Proof.OfCircuits) link.proof(Budget.untimed())).right();
  }

  @Test
  void aChainIsTrueAndIsMeasuredIfOneLinkIs() throws Exception {
    Random random = new Random(51);
    for (int round = 0; round < 60; round++) {
      Circuit first = Samples.withPhases(random, 3, 8, 3, 2);
      int measuring = round % 4;
      List<Certificate> links = new ArrayList<>();
      Circuit last = first;
      for (int i = 0; i < 3; i++) {
        links.add(link(last, random, i == measuring || (i == 2 && round % 8 == 0)));
        last = right(links.get(i));
      }
      Claim whole = Dyadcert.compose(links, Options.defaults()).verified().claim();
      assertEquals(
          List.of(first.toString(), last.toString()), List.of(whole.left(), whole.right()));
      assertTrue(ExactMatrix.holds(whole), whole.toString());
      assertEquals(measuring < 3, Relaxation.of(whole).measured().isPresent());
      assertEquals(measuring == 3, whole.statement().startsWith("left = right"));
    }
  }

  @Test
  void theProversOwnCertificatesChainAcrossWidths() throws Exception {
    Random random = new Random(52);
    Options options = Options.defaults().withUpToPhase(true);
    for (int round = 0; round < 8; round++) {
      Circuit first = Samples.cliffordT(random, 3, 15);
      Circuit second = Respelling.of(first, random);
      Circuit third = Respelling.of(second.paddedTo(4), random);
      List<Certificate> links = new ArrayList<>();
      for (List<Circuit> pair : List.of(List.of(first, second), List.of(second, third))) {
        links.add(
            Dyadcert.prove(Samples.operator(pair.get(0)), Samples.operator(pair.get(1)), options)
                .certificate()
                .orElseThrow());
      }
      Checker.Verified whole = Dyadcert.compose(links, options).verified();
      assertTrue(ExactMatrix.holds(whole.claim()));
      Dyadcert.confirm(whole, Samples.operator(first), Samples.operator(third), options);
    }
  }

  @Test
  void linksThatMeasureNoCommonOutputProveNothing() {
    Circuit none = new Circuit(2, List.of());
    List<Certificate> links = new ArrayList<>();
    for (int wire = 0; wire < 2; wire++) {
      Relaxation measured = Relaxation.NONE.withMeasured(List.of(wire));
      links.add(
          Certificate.of(new Proof.OfCircuits(none, none, measured, List.of()), Budget.untimed()));
    }
    String message =
        assertThrows(InputException.class, () -> Dyadcert.compose(links, Options.defaults()))
            .getMessage();
    assertTrue(message.contains("link 2 measures none of the outputs"), message);
  }
}
