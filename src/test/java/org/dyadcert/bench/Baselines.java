package org.dyadcert.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dyadcert.InputException;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.testing.Dense;

/** What we compare with. Each runs as a process of its own, and none gives a certificate. */
final class Baselines {
  private static final int RUNS = 3;
  private static final int MAX_DENSE_WIRES = 9;

  private Baselines() {}

  /** Compares the dense matrices of two circuits. */
  public static void main(String[] files) throws InputException {
    Circuit left = Pair.read(Path.of(files[0]));
    Circuit right = Pair.read(Path.of(files[1]));
    System.exit(Arrays.deepEquals(Dense.of(left), Dense.of(right)) ? 0 : 1);
  }

  static Table compare() throws Exception {
    List<Pair> pairs = new ArrayList<>();
    for (String name :
        List.of(
            "narrow/rewritten-q6",
            "narrow/relators-q4",
            "narrow/resynthesised-q7",
            "stretch/resynthesised-q9",
            "wide/split-mcx-q42",
            "wide/rewritten-q256")) {
      pairs.add(Pair.generated(name));
    }
    pairs.addAll(Pair.listedIn("cases/arithmetic/claims.tsv"));
    Table table =
        new Table("claim", "verdict", "dyadcert", "dense matrices", "ABC `cec`", "fastest");
    for (Pair pair : pairs) {
      Map<String, Measured> runs = decisions(pair);
      table.row(
          pair.name(),
          pair.expected(),
          time(runs, "dyadcert", "undecided"),
          time(runs, "matrices", "too wide"),
          time(runs, "ABC", isClassical(pair) ? "no verdict" : "not classical"),
          runs.keySet().stream()
              .min(Comparator.comparingDouble(name -> runs.get(name).seconds()))
              .orElse(""));
    }
    return table;
  }

  private static String time(Map<String, Measured> runs, String name, String otherwise) {
    return runs.containsKey(name) ? runs.get(name).time() : otherwise;
  }

  /** The runs that reach the right verdict. */
  private static Map<String, Measured> decisions(Pair pair) throws Exception {
    Map<String, Measured> runs = new HashMap<>();
    Measured ours = pair.prove(RUNS);
    if (ours.verdict().equals(pair.expected())) {
      runs.put("dyadcert", ours);
    }
    if (Pair.read(pair.left()).wires() <= MAX_DENSE_WIRES) {
      String classPath = System.getProperty("java.class.path");
      runs.put(
          "matrices", Measured.java(RUNS, classPath, Baselines.class, pair.left(), pair.right()));
    }
    if (isClassical(pair)) {
      Measured abc = abc(pair);
      if (abc.output()
          .contains(pair.expected().equals("equal") ? "are equivalent" : "NOT EQUIVALENT")) {
        runs.put("ABC", abc);
      }
    }
    return runs;
  }

  private static boolean isClassical(Pair pair) throws InputException {
    return Circuit.concat(Pair.read(pair.left()).gates(), Pair.read(pair.right()).gates()).stream()
        .allMatch(gate -> gate.kind() == Gate.Kind.X);
  }

  /** ABC's cec, on netlists that are written beforehand. */
  private static Measured abc(Pair pair) throws Exception {
    Circuit left = Pair.read(pair.left());
    Circuit right = Pair.read(pair.right());
    int wires = Math.max(left.wires(), right.wires());
    Path one =
        Files.writeString(Measured.WORK.resolve("left.blif"), blif(left.paddedTo(wires), pair));
    Path other =
        Files.writeString(Measured.WORK.resolve("right.blif"), blif(right.paddedTo(wires), pair));
    return Measured.of(
        RUNS, "2g", "berkeley-abc", "-c", "cec -T 120 -C 100000000 " + one + " " + other);
  }

  /** Ancillas are constants, and only the measured wires, if the claim names any, are outputs. */
  private static String blif(Circuit circuit, Pair claim) {
    List<Integer> all = IntStream.range(0, circuit.wires()).boxed().toList();
    List<Integer> ancillas = claim.wiresOf("--ancillas");
    List<Integer> outputs =
        claim.flags().contains("--measured") ? claim.wiresOf("--measured") : all;
    StringBuilder text = new StringBuilder(".model circuit\n.inputs");
    all.stream().filter(wire -> !ancillas.contains(wire)).forEach(wire -> text.append(" i" + wire));
    text.append("\n.outputs");
    outputs.forEach(wire -> text.append(" o" + wire));
    text.append('\n');
    ancillas.forEach(wire -> text.append(".names i" + wire + "\n"));
    String[] nets = all.stream().map(wire -> "i" + wire).toArray(String[]::new);
    for (int at = 0; at < circuit.size(); at++) {
      Gate gate = circuit.gates().get(at);
      text.append(".names ");
      Arrays.stream(gate.controls()).forEach(wire -> text.append(nets[wire] + " "));
      text.append("c" + at + "\n" + ("1".repeat(gate.controlCount()) + " 1\n").stripLeading());
      text.append(".names c" + at + " " + nets[gate.target()] + " g" + at + "\n10 1\n01 1\n");
      nets[gate.target()] = "g" + at;
    }
    outputs.forEach(wire -> text.append(".names " + nets[wire] + " o" + wire + "\n1 1\n"));
    return text.append(".end\n").toString();
  }
}
