package org.dyadcert.coq;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.ProofLoader;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

/**
 * Has Coq judge proofs. They share one run, since the development takes most of its time. A failure
 * quotes the line of the file, and the name of the case that stands there.
 */
class CoqCheckerTest {
  private static final Relaxation NONE = Relaxation.NONE;

  private final StringBuilder file = new StringBuilder(Development.text());
  private int theorems;

  @Test
  void acceptsWhatTheJavaCheckerDoesAndRefusesNearMisses() throws IOException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "coqc"))),
        "coqc is not installed");
    publishedExamples();
    halvingsAndLowerings();
    longSidesAndWideGates();
    nearMisses();
    for (String sound : List.of("words", "circuits", "operators", "measured")) {
      file.append("Print Assumptions check_" + sound + "_sound.\n");
    }
    Coqc.Run run = Coqc.check(file.toString(), Budget.untimed());
    assertTrue(run.accepted(), () -> run.output() + "\n" + lastCase(run.output()));
  }

  private void publishedExamples() throws IOException {
    try (Stream<Path> examples = Files.list(Path.of("schema/accept"))) {
      for (Path example : examples.sorted().toList()) {
        byte[] json = Files.readAllBytes(example);
        Proof proof = ProofLoader.read(new ByteArrayInputStream(json), Budget.untimed());
        add(example.toString(), Replays.check(json).claim(), proof, "Qed.");
      }
    }
  }

  /** A lemma that says c = c passes only if Coq halves or lowers c just as Java does. */
  private void halvingsAndLowerings() {
    Random random = new Random(12);
    for (int level : new int[] {1, 2, 2, 3, 5, Angle.MAX_LEVEL}) {
      Circuit real = Samples.circuit(random, 4, 12);
      List<Gate> gates = new ArrayList<>(real.gates());
      for (int i = 0; i < 12; i++) {
        long numerator = i == 0 ? 1 : random.nextLong(1, 2L << level);
        int[] wires = IntStream.range(0, 4).filter(wire -> random.nextBoolean()).toArray();
        gates.add(
            random.nextInt(gates.size()), Gate.phase(Angle.of(numerator, 1L << level), wires));
      }
      Circuit whole = new Circuit(4, gates);
      Circuit halves = Halving.of(whole, level);
      CircuitLemma halved = CircuitLemma.bySteps("halves", halves, halves, List.of());
      accepts("halving", applied(CircuitLemma.byHalving("whole", whole, whole, halved)));
      accepts("lowering", applied(lowered(real)));
    }
  }

  private void longSidesAndWideGates() {
    accepts("16 wires", applied(lowered(Circuit.parse(16, "x[0,1,2,3,4,5,6,7,8,9,10,11,15,12]"))));
    List<Gate> gates = new ArrayList<>(List.of(Gate.z(IntStream.range(0, 500).toArray())));
    IntStream.range(500, 1400).forEach(wire -> gates.add(Gate.h(wire)));
    Circuit left = new Circuit(1400, List.copyOf(gates));
    gates.add(gates.remove(0));
    accepts(
        "long sides",
        new Proof.OfCircuits(
            left, new Circuit(1400, gates), NONE, List.of(new CircuitStep.Move(0, 900))));
  }

  /** Each refused proof is one condition away from an accepted one. */
  private void nearMisses() {
    Relaxation ancilla = NONE.withAncillas(List.of(0));
    Relaxation measured = NONE.withMeasured(List.of(0));
    accepts("a clean control", dropping(ancilla, "h[1] p(1/4)[0,1]", 1));
    refuses("no ancilla", dropping(NONE, "h[1] p(1/4)[0,1]", 1));
    refuses("a written ancilla", dropping(ancilla, "h[0] p(1/4)[0,1]", 1));

    accepts("last and unseen", dropping(measured, "h[0] x[0,1]", 1));
    accepts("last and diagonal", dropping(measured, "h[0] p(1/4)[0]", 1));
    refuses("not measured", dropping(NONE, "h[0] x[0,1]", 1));
    refuses("not last", dropping(measured, "x[0,1] h[0]", 0));
    refuses("seen", dropping(measured, "h[0] x[1,0]", 1));

    accepts("a copy that nothing reads", copying(measured, "x[0]", "x[0]"));
    refuses("a copy that is read", copying(NONE, "x[0]", "x[0] z[2]"));
    refuses("a copy before h", copying(measured, "z[0] h[0]", "z[0] h[0]"));
    refuses("no scratch wire", dropping(NONE, "x[0,1]", 0));
  }

  private static CircuitLemma lowered(Circuit circuit) {
    Derivation word =
        Derivation.verbatim(1 << circuit.wires(), Lowering.lower(circuit), Budget.untimed());
    return CircuitLemma.byWords("lowered", circuit, circuit, word.toLemma("word"));
  }

  private static Proof.OfCircuits applied(CircuitLemma lemma) {
    int[][] on =
        IntStream.range(0, lemma.wires()).mapToObj(w -> new int[] {w}).toArray(int[][]::new);
    return new Proof.OfCircuits(
        lemma.left(), lemma.right(), NONE, List.of(new CircuitStep.Rewrite(lemma, 0, on, false)));
  }

  private static Proof.OfCircuits dropping(Relaxation relaxation, String gates, int at) {
    Circuit left = Circuit.parse(2, gates);
    List<Gate> right = new ArrayList<>(left.gates());
    CircuitStep drop = new CircuitStep.Idle(right.remove(at), at, false);
    return new Proof.OfCircuits(left, new Circuit(2, right), relaxation, List.of(drop));
  }

  /**
   * Claims side = side. It inserts the later gates that are not the side's, copies wire 0 to the
   * scratch wire 2 in front of them all, and takes it all back.
   */
  private static Proof.OfCircuits copying(Relaxation relaxation, String side, String later) {
    Circuit circuit = Circuit.parse(2, side);
    List<Gate> gates = Circuit.parse(3, later).gates();
    List<CircuitStep> steps = new ArrayList<>();
    for (int at = circuit.size(); at < gates.size(); at++) {
      steps.add(new CircuitStep.Idle(gates.get(at), at, true));
    }
    steps.add(new CircuitStep.Idle(Gate.x(0, 2), 0, true));
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.add(steps.get(i).inverse());
    }
    return new Proof.OfCircuits(circuit, circuit, relaxation, steps);
  }

  private void accepts(String name, Proof proof) {
    add(name, Replays.check(proof).claim(), proof, "Qed.");
  }

  /** Only the run of the checker is allowed to fail. */
  private void refuses(String name, Proof.OfCircuits proof) {
    Claim claim =
        new Claim.GeneralCircuits(
            proof.left().wires(),
            proof.left().toString(),
            proof.right().toString(),
            proof.relaxation().ancillas(),
            List.of(),
            "0",
            proof.scratch(),
            proof.relaxation().measured());
    add(name, claim, proof, "Fail Qed. Abort.");
  }

  private void add(String name, Claim claim, Proof proof, String end) {
    String theorem = CoqExport.theorem("claim_" + ++theorems, claim, proof, Budget.untimed());
    file.append("(* case: " + name + " *)\n")
        .append(theorem, 0, theorem.lastIndexOf("Qed."))
        .append(end + "\n");
  }

  private String lastCase(String output) {
    String line = output.replaceAll("(?s).*line (\\d+),.*", "$1");
    return file.toString()
        .lines()
        .limit(line.matches("\\d+") ? Long.parseLong(line) : 0)
        .filter(text -> text.startsWith("(* case: "))
        .reduce("", (earlier, later) -> later);
  }
}
