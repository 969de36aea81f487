package org.dyadcert.bench;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole processes, beside the least that a Java program could take. */
final class Speed {
  private static final int RUNS = 7;
  private static final String OPTIMIZED = "corpus/optimized/claims.tsv";

  /** A claim, and the most that it should take, in empty Java programs. */
  private record Target(Pair pair, int times) {}

  private Speed() {}

  static Table targets() throws Exception {
    List<Target> targets =
        List.of(
            new Target(Pair.generated("narrow/relators-q4"), 4),
            new Target(Pair.generated("narrow/resynthesised-q7"), 6),
            new Target(Pair.generated("stretch/resynthesised-q9"), 18),
            new Target(Pair.generated("wide/rewritten-q256"), 16),
            new Target(Pair.listed(OPTIMIZED, "feynman/after/adder_8"), 9),
            new Target(Pair.listed(OPTIMIZED, "pyzx/ham15-high_pyzx"), 20),
            new Target(Pair.generated("phases/respelled-q16"), 14),
            new Target(Pair.generated("phases/respelled-q64"), 40),
            new Target(Pair.generated("phases/clifford-q24"), 25),
            new Target(Pair.generated("arithmetic/cuccaro-takahashi-n64"), 30));
    Table table =
        new Table("claim", "time", "empty Java", "× empty Java", "target", "steps", "certificate");
    for (Target target : targets) {
      // A shared machine changes its pace within a minute, so the two take turns.
      List<Measured> empties = new ArrayList<>();
      List<Measured> runs = new ArrayList<>();
      for (int turn = 0; turn < RUNS; turn++) {
        empties.add(Measured.java(3, "target/test-classes", Empty.class));
        runs.add(target.pair.prove(1).succeeded());
      }
      Measured empty = Measured.median(empties);
      Measured run = Measured.median(runs);
      double times = run.seconds() / empty.seconds();
      table.row(
          target.pair.name(),
          run.time(),
          empty.time(),
          Table.times(times),
          target.times + (times <= target.times ? "×, met" : "×, missed"),
          Table.count(run.steps()),
          Table.size(Pair.CERTIFICATE));
    }
    return table;
  }

  static Table checker() throws Exception {
    Pair.generated("words/normal-n8-k200").prove(1).succeeded();
    Map<String, Measured> runs = new LinkedHashMap<>();
    runs.put(
        "a bare token scan of the certificate of normal-n8-k200",
        Measured.java(
            RUNS,
            "target/test-classes" + File.pathSeparator + "target/dyadcert-check.jar",
            InnerLoops.Scan.class,
            Pair.CERTIFICATE));
    runs.put("`check` on it", Measured.dyadcert(RUNS, "check", Pair.CERTIFICATE).succeeded());
    writeStepsBeforeTheirClaim();
    runs.put(
        "`check` on ten million steps that come before their claim, in a 1 GB heap",
        Measured.of(1, "1g", "./dyadcert", "check", Pair.CERTIFICATE).succeeded());
    Table table = new Table("whole process", "time", "memory");
    runs.forEach((name, run) -> table.row(name, run.time(), run.megabytes() + " MB"));
    return table;
  }

  /** That is the worst case: they wait in memory. */
  private static void writeStepsBeforeTheirClaim() throws IOException {
    try (Writer out = Files.newBufferedWriter(Pair.CERTIFICATE)) {
      out.write("{\"steps\": [");
      for (int step = 0; step < 10_000_000; step++) {
        out.write(step == 0 ? "" : ",\n");
        out.write("{\"by\":\"1c\",\"at\":0,\"with\":[1,2,3,4]");
        out.write(step % 2 == 0 ? ",\"reverse\":true}" : "}");
      }
      out.write(
          """
          ], "format": "dyadcert/1", "claim": {"n": 4, "left": "", "right": ""},
          "relationsUsed": ["1c"], "lemmas": []}
          """);
    }
  }

  /** The empty Java program. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] none) {}
  }
}
