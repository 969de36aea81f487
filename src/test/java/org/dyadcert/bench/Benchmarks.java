package org.dyadcert.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.testing.Samples;

/** Prints the tables of docs/benchmarks.md. The arguments name the parts to run; none means all. */
public final class Benchmarks {
  private static final Path SHARED = Path.of("../shared");
  private static final Path CERTIFICATE = Measured.WORK.resolve("proof.json");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Benchmarks() {}

  public static void main(String[] parts) throws Exception {
    Measured.dyadcert(1, "2g", "--version").succeeded();
    for (String part :
        parts.length > 0
            ? List.of(parts)
            : List.of("speed", "scaling", "checker", "baselines", "stretch", "optimizer", "jmh")) {
      System.out.println("\n## " + part + "\n");
      switch (part) {
        case "speed" -> speed();
        case "scaling" -> scaling();
        case "checker" -> checker();
        case "baselines" -> baselines();
        case "stretch" -> stretch();
        case "optimizer" -> optimizer();
        case "jmh" -> org.openjdk.jmh.Main.main(new String[] {"InnerLoops"});
        default -> throw new IllegalArgumentException("no such part: " + part);
      }
    }
  }

  static Path side(String pair, String side) {
    Path circuit = SHARED.resolve(pair + "." + side + ".qasm");
    return Files.exists(circuit) ? circuit : SHARED.resolve(pair + "." + side + ".word");
  }

  private static Measured prove(int runs, Path left, Path right) throws Exception {
    return Measured.dyadcert(runs, "2g", "prove", left, right, "-o", CERTIFICATE);
  }

  private static void header(String... cells) {
    row((Object[]) cells);
    System.out.println("|" + "---|".repeat(cells.length));
  }

  private static void row(Object... cells) {
    System.out.println("| " + StringUtils.join(cells, " | ") + " |");
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1f×", ratio);
  }

  private static String size(Path file) throws IOException {
    long bytes = Files.size(file);
    return bytes < 1e6
        ? String.format(Locale.ROOT, "%.0f kB", bytes / 1e3)
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  private static void speed() throws Exception {
    Measured empty = Baselines.java(11, "target/test-classes", Baselines.Empty.class);
    header("claim", "time", "× empty Java", "steps", "certificate");
    row("an empty Java program", empty.time(), times(1), "", "");
    Map<String, List<Path>> claims = new LinkedHashMap<>();
    claims.put(
        "tof_3, .qc against .qasm",
        List.of(
            SHARED.resolve("corpus/feynman/tof_3.qc"),
            SHARED.resolve("corpus/feynman/tof_3.qasm")));
    for (String pair :
        List.of(
            "narrow/rewritten-q6",
            "wide/rewritten-q256",
            "wide/relators-q64",
            "narrow/resynthesised-q7",
            "words/normal-n8-k200")) {
      claims.put(pair, List.of(side("cases/" + pair, "a"), side("cases/" + pair, "b")));
    }
    for (Map.Entry<String, List<Path>> claim : claims.entrySet()) {
      Measured run = prove(7, claim.getValue().get(0), claim.getValue().get(1)).succeeded();
      row(
          claim.getKey(),
          run.time(),
          times(run.seconds() / empty.seconds()),
          run.steps(),
          size(CERTIFICATE));
    }
  }

  /** A side of a pair, repeated. */
  private static Path repeated(String pair, String side, int times) throws Exception {
    Circuit circuit = Baselines.read(side(pair, side));
    List<Gate> gates =
        Collections.nCopies(times, circuit.gates()).stream().flatMap(List::stream).toList();
    Path file = Measured.WORK.resolve(side + ".qasm");
    Samples.operator(new Circuit(circuit.wires(), gates)).writeTo(file);
    return file;
  }

  private static void scaling() throws Exception {
    header("pair, and the same ten times over", "time", "memory", "certificate");
    for (String pair :
        List.of("narrow/rewritten-q6", "wide/rewritten-q64", "wide/rewritten-q256")) {
      Measured once =
          prove(3, repeated("cases/" + pair, "a", 1), repeated("cases/" + pair, "b", 1))
              .succeeded();
      long bytes = Files.size(CERTIFICATE);
      Measured tenfold =
          prove(3, repeated("cases/" + pair, "a", 10), repeated("cases/" + pair, "b", 10))
              .succeeded();
      row(
          pair,
          times(tenfold.seconds() / once.seconds()),
          times((double) tenfold.megabytes() / once.megabytes()),
          times((double) Files.size(CERTIFICATE) / bytes));
    }
    System.out.println();
    header("gates read and written by convert", "time");
    for (int times : new int[] {5, 50}) {
      Path file = repeated("cases/wide/rewritten-q256", "a", times);
      row(
          String.format(Locale.ROOT, "%,d", times * 20_000),
          Measured.dyadcert(3, "2g", "convert", file, "-o", Measured.WORK.resolve("out.qc"))
              .succeeded()
              .time());
    }
  }

  private static void checker() throws Exception {
    header("whole process", "time", "memory");
    prove(1, side("cases/words/normal-n8-k200", "a"), side("cases/words/normal-n8-k200", "b"))
        .succeeded();
    Map<String, Measured> runs = new LinkedHashMap<>();
    runs.put(
        "a bare token scan of the certificate of normal-n8-k200",
        Baselines.java(
            7,
            "target/test-classes" + File.pathSeparator + "target/dyadcert-check.jar",
            InnerLoops.Scan.class,
            CERTIFICATE));
    runs.put("`check` on it", Measured.dyadcert(7, "2g", "check", CERTIFICATE).succeeded());
    try (Writer out = Files.newBufferedWriter(CERTIFICATE)) {
      // Steps before the claim are the worst case: they wait in memory.
      out.write("{\"steps\": [");
      for (int step = 0; step < 10_000_000; step++) {
        out.write(
            (step == 0 ? "" : ",\n")
                + "{\"by\":\"1c\",\"at\":0,\"with\":[1,2,3,4]"
                + (step % 2 == 0 ? ",\"reverse\":true}" : "}"));
      }
      out.write(
          "], \"format\": \"dyadcert/1\", \"claim\": {\"n\": 4, \"left\": \"\", \"right\": \"\"}, \"relationsUsed\": [\"1c\"], \"lemmas\": []}");
    }
    runs.put(
        "`check` on ten million steps that come before their claim, in a 1 GB heap",
        Measured.dyadcert(1, "1g", "check", CERTIFICATE).succeeded());
    runs.forEach((name, run) -> row(name, run.time(), run.megabytes() + " MB"));
  }

  private static void baselines() throws Exception {
    header("claim", "dyadcert, with a certificate", "dense matrices", "ABC `cec`");
    for (String pair :
        List.of(
            "narrow/rewritten-q6",
            "narrow/relators-q4",
            "narrow/resynthesised-q7",
            "stretch/resynthesised-q9",
            "wide/split-mcx-q42",
            "wide/rewritten-q256")) {
      Path left = side("cases/" + pair, "a");
      Path right = side("cases/" + pair, "b");
      Circuit circuit = Baselines.read(left);
      boolean classical = circuit.gates().stream().allMatch(gate -> gate.kind() == Gate.Kind.X);
      row(
          pair,
          prove(3, left, right).succeeded().time(),
          circuit.wires() > 9
              ? "too wide"
              : Baselines.java(3, CLASS_PATH, Baselines.class, left, right).time(),
          classical ? Baselines.abc(circuit, Baselines.read(right)) : "not classical");
    }
  }

  private static void stretch() throws Exception {
    header("claim", "verdict", "time", "steps", "certificate");
    for (String pair :
        List.of("resynthesised-q9", "normal-n12-k50", "normal-n16-k25", "normal-n16-k50")) {
      Measured run =
          prove(1, side("cases/stretch/" + pair, "a"), side("cases/stretch/" + pair, "b"));
      row(
          pair,
          run.output().lines().findFirst().orElseThrow(),
          run.time(),
          run.status() == 0 ? run.steps() : "",
          run.status() == 0 ? size(CERTIFICATE) : "");
    }
  }

  private static void optimizer() throws Exception {
    header("file", "Toffolis", "gates", "Hadamards", "depth", "time");
    for (String line : Files.readAllLines(SHARED.resolve("corpus/manifest.tsv"))) {
      String file = line.substring(0, line.indexOf('\t'));
      if ((file.startsWith("feynman/") && file.endsWith(".qc")) || file.startsWith("qasmbench/")) {
        Measured run =
            Measured.dyadcert(
                    1,
                    "2g",
                    "optimize",
                    SHARED.resolve("corpus").resolve(file),
                    "-o",
                    Measured.WORK.resolve("small.qasm"),
                    "--json")
                .succeeded();
        JsonNode result =
            new ObjectMapper().readTree(run.output().substring(run.output().indexOf('{')));
        Function<String, String> change =
            key -> result.at("/before/" + key) + " → " + result.at("/after/" + key);
        row(
            file,
            change.apply("toffolis"),
            change.apply("gates"),
            change.apply("hadamards"),
            change.apply("depth"),
            run.time());
      }
    }
  }
}
