package org.dyadcert.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.Optimization;
import org.dyadcert.Options;
import org.dyadcert.Verdict;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.Source;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.MarkedText;
import org.dyadcert.testing.Samples;
import org.dyadcert.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares claims as marked with an oracle that renumbers nothing: it runs each file on its own
 * wires, from the meaning of its marks.
 */
class MarksOracleTest {
  private record Pair(MarkedText left, String leftFormat, MarkedText right, String rightFormat) {
    Operator operator(boolean first) throws InputException {
      return first
          ? Operator.parse("a." + leftFormat, left.text(leftFormat, "a"))
          : Operator.parse("b." + rightFormat, right.text(rightFormat, "a"));
    }

    MatchedPair matched() {
      return MatchedPair.of(
          Texts.circuit("a." + leftFormat, left.text(leftFormat, "a")),
          Texts.circuit("b." + rightFormat, right.text(rightFormat, "a")),
          Relaxation.NONE,
          "",
          true);
    }

    @Override
    public String toString() {
      return left.text(leftFormat, "a") + "\n" + right.text(rightFormat, "a");
    }
  }

  @Test
  void theClaimHoldsExactlyWhenTheFilesAgreeAsMarked() {
    Random random = new Random(14);
    int[] counts = new int[2];
    for (int round = 0; round < 400; round++) {
      Pair pair = pair(random);
      MatchedPair claim = pair.matched();
      Question question =
          new Question(
              claim.left().circuit().paddedTo(claim.wires()),
              claim.right().circuit().paddedTo(claim.wires()),
              claim.allowed());
      boolean agree = agree(pair.left, pair.right);
      assertEquals(agree, ExactMatrix.holds(question), pair.toString());
      counts[agree ? 1 : 0]++;
    }
    assertTrue(counts[0] > 60 && counts[1] > 60, Arrays.toString(counts));
  }

  @Test
  void verdictsAgreeWithTheOracleAndCertificatesTieToTheFiles() throws Exception {
    Random random = new Random(15);
    Options marked = Options.defaults().withAsMarked(true);
    for (int round = 0; round < 40; round++) {
      Pair pair = pair(random);
      Verdict verdict = Dyadcert.prove(pair.operator(true), pair.operator(false), marked);
      assertEquals(
          agree(pair.left, pair.right) ? Verdict.Outcome.EQUAL : Verdict.Outcome.DIFFERENT,
          verdict.outcome(),
          pair.toString());
      if (verdict.certificate().isPresent()) {
        Dyadcert.confirm(
            verdict.certificate().get().verified(),
            pair.operator(true),
            pair.operator(false),
            marked);
      }
    }
  }

  @Test
  void anOptimizedFileAgreesWithItsInputAsBothAreMarked(@TempDir Path folder) throws Exception {
    Random random = new Random(16);
    Options marked = Options.defaults().withAsMarked(true);
    for (int round = 0; round < 16; round++) {
      Pair pair = pair(random);
      Path out = folder.resolve("out." + List.of("qc", "qasm", "quipper").get(round % 3));
      Optimization result = Dyadcert.optimize(pair.operator(true), out.toString(), marked);
      result.writeTo(out, folder.resolve("proof.json"));
      CircuitFile written = (CircuitFile) Format.read(Source.read(out));
      Marks marks = written.layout().marks();
      MarkedText after =
          new MarkedText(
              written.circuit().gates(),
              marks.inputs().states(),
              marks.inputs().order(),
              marks.outputs().order());
      assertTrue(agree(pair.left, after), pair + Files.readString(out));
      Dyadcert.confirm(
          Dyadcert.check(folder.resolve("proof.json")),
          pair.operator(true),
          Operator.read(out),
          marked);
    }
  }

  /** RIGHT is LEFT under other marks, and then often changed by one gate. */
  private static Pair pair(Random random) {
    String leftFormat = MarkedText.FORMATS.get(random.nextInt(4));
    String rightFormat = MarkedText.FORMATS.get(random.nextInt(4));
    int wires = 2 + random.nextInt(2);
    int free = 1 + random.nextInt(wires);
    int kept = random.nextBoolean() ? wires : 1 + random.nextInt(wires);
    MarkedText left =
        MarkedText.random(random, leftFormat, wires, free, kept).with(gates(random, wires, 5));
    MarkedText right =
        MarkedText.random(random, rightFormat, wires + random.nextInt(2), free, kept);
    List<Gate> gates = imitation(left, right, random);
    gates.addAll(random.nextInt(gates.size() + 1), gates(random, right.wires(), random.nextInt(2)));
    return random.nextBoolean()
        ? new Pair(left, leftFormat, right.with(gates), rightFormat)
        : new Pair(right.with(gates), rightFormat, left, leftFormat);
  }

  private static List<Gate> gates(Random random, int wires, int count) {
    return Samples.circuit(random, wires, count).gates().stream()
        .filter(gate -> gate.width() > 0)
        .toList();
  }

  private static List<Gate> imitation(MarkedText left, MarkedText right, Random random) {
    List<Integer> spare = new ArrayList<>(right.starting('0'));
    spare.addAll(right.starting('1'));
    Collections.shuffle(spare, random);
    List<Gate> gates = new ArrayList<>();
    int[] place = new int[left.wires()];
    for (int wire = 0; wire < place.length; wire++) {
      int k = left.inputs().indexOf(wire);
      place[wire] = k < 0 ? spare.remove(0) : right.inputs().get(k);
      if (left.starts().charAt(wire) != right.starts().charAt(place[wire])) {
        gates.add(Gate.x(place[wire]));
      }
    }
    left.gates().forEach(gate -> gates.add(gate.renamed(wire -> place[wire])));
    for (int k = 0; k < left.outputs().size(); k++) {
      int from = place[left.outputs().get(k)];
      int to = right.outputs().get(k);
      gates.addAll(from == to ? List.of() : Circuit.swap(from, to));
      Arrays.setAll(
          place, wire -> place[wire] == from ? to : place[wire] == to ? from : place[wire]);
    }
    return gates;
  }

  /**
   * Without garbage, the two maps must agree up to a phase: so must all products of an amplitude
   * with another's conjugate. With it, only those for one outcome, summed over the garbage.
   */
  private static boolean agree(MarkedText left, MarkedText right) {
    boolean measured = left.outputs().size() < Math.max(left.wires(), right.wires());
    return products(left, measured).equals(products(right, measured));
  }

  private static Map<List<Integer>, ExactMatrix.Entry> products(MarkedText file, boolean measured) {
    ExactMatrix matrix = ExactMatrix.of(new Circuit(file.wires(), file.gates()));
    Map<List<Integer>, ExactMatrix.Entry> products = new HashMap<>();
    int inputs = 1 << file.inputs().size();
    int outputs = 1 << file.wires();
    for (int ins = 0; ins < inputs * inputs; ins++) {
      for (int outs = 0; outs < outputs * outputs; outs++) {
        int one = outs / outputs;
        int other = outs % outputs;
        if (!measured || one == other) {
          products.merge(
              List.of(ins, gather(one, file.outputs()), gather(other, file.outputs())),
              matrix
                  .entry(state(file, ins / inputs), one)
                  .times(matrix.entry(state(file, ins % inputs), other).conjugate()),
              ExactMatrix.Entry::plus);
        }
      }
    }
    return products;
  }

  private static int state(MarkedText file, int input) {
    int state = 0;
    for (int wire = 0; wire < file.wires(); wire++) {
      int k = file.inputs().indexOf(wire);
      state |= (k < 0 ? file.starts().charAt(wire) - '0' : input >> k & 1) << wire;
    }
    return state;
  }

  private static int gather(int state, List<Integer> wires) {
    int value = 0;
    for (int k = 0; k < wires.size(); k++) {
      value |= (state >> wires.get(k) & 1) << k;
    }
    return value;
  }
}
