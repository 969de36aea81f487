package org.dyadcert.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Samples;

/** What we compare with. Each runs as a process of its own. */
final class Baselines {
  private Baselines() {}

  /** Compares the dense matrices of two circuits. */
  public static void main(String[] files) throws InputException {
    System.exit(
        Arrays.deepEquals(Dense.of(read(Path.of(files[0]))), Dense.of(read(Path.of(files[1]))))
            ? 0
            : 1);
  }

  static Circuit read(Path file) throws InputException {
    return Samples.circuit(Operator.read(file));
  }

  static Measured java(int runs, String classPath, Class<?> main, Path... files) throws Exception {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                classPath,
                main.getName()));
    command.addAll(List.of(files));
    return Measured.of(runs, "2g", command.toArray()).succeeded();
  }

  /** ABC's cec, on netlists that are written beforehand. */
  static String abc(Circuit left, Circuit right) throws Exception {
    Path one = Files.writeString(Measured.WORK.resolve("left.blif"), blif(left));
    Path other = Files.writeString(Measured.WORK.resolve("right.blif"), blif(right));
    try {
      Measured run =
          Measured.of(
              3, "2g", "berkeley-abc", "-c", "cec -T 120 -C 100000000 " + one + " " + other);
      return run.time() + (run.output().contains("are equivalent") ? "" : ", undecided");
    } catch (IOException e) {
      return "not installed";
    }
  }

  private static String blif(Circuit circuit) {
    String[] nets =
        IntStream.range(0, circuit.wires()).mapToObj(wire -> "i" + wire).toArray(String[]::new);
    String inputs = String.join(" ", nets);
    StringBuilder text =
        new StringBuilder(
            ".model circuit\n.inputs " + inputs + "\n.outputs " + inputs.replace('i', 'o') + "\n");
    for (int at = 0; at < circuit.size(); at++) {
      Gate gate = circuit.gates().get(at);
      String controls =
          Arrays.stream(gate.controls())
              .mapToObj(wire -> nets[wire] + " ")
              .collect(Collectors.joining());
      text.append(
          ".names "
              + controls
              + "c"
              + at
              + "\n"
              + ("1".repeat(gate.controlCount()) + " 1\n").stripLeading());
      text.append(".names c" + at + " " + nets[gate.target()] + " g" + at + "\n10 1\n01 1\n");
      nets[gate.target()] = "g" + at;
    }
    for (int wire = 0; wire < nets.length; wire++) {
      text.append(".names " + nets[wire] + " o" + wire + "\n1 1\n");
    }
    return text.append(".end\n").toString();
  }

  /** The empty Java program. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] none) {}
  }
}
