package org.dyadcert.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Prints the tables of docs/benchmarks.md. The arguments name the parts to run, and none means all.
 * With the argument "write", each part also replaces its table in the docs.
 */
public final class Benchmarks {
  private static final List<Path> PAGES =
      List.of(Path.of("docs/benchmarks.md"), Path.of("docs/optimizer.md"));

  private interface Part {
    Table measure() throws Exception;
  }

  private Benchmarks() {}

  private static Map<String, Part> parts() {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("speed", Speed::targets);
    parts.put("optimized", () -> Verdicts.of("corpus/optimized/claims.tsv"));
    parts.put("audit", () -> Verdicts.audit("corpus/optimized/claims.tsv"));
    parts.put("phases", () -> Verdicts.of("cases/phases/claims.tsv"));
    parts.put("arithmetic", () -> Verdicts.of("cases/arithmetic/claims.tsv"));
    parts.put("measured", () -> Verdicts.of("cases/measured/claims.tsv"));
    parts.put("garbage", () -> Verdicts.of("corpus/garbage.tsv", "--as-marked"));
    parts.put("stretch", () -> Verdicts.of("cases/stretch/claims.tsv"));
    parts.put("scaling", Scaling::tenfold);
    parts.put("checker", Speed::checker);
    parts.put("baselines", Baselines::compare);
    parts.put("t-count", Optimizers::cliffordT);
    parts.put("optimizer", Optimizers::toffolis);
    parts.put("jmh", InnerLoops::measure);
    return parts;
  }

  public static void main(String[] arguments) throws Exception {
    Map<String, Part> parts = parts();
    List<String> names = new ArrayList<>(List.of(arguments));
    boolean writes = names.remove("write");
    if (!parts.keySet().containsAll(names)) {
      throw new IllegalArgumentException("the parts are " + parts.keySet() + ", not " + names);
    }
    // The first run builds the jar and its class archive.
    Measured.dyadcert(1, "--version").succeeded();
    for (String name : names.isEmpty() ? parts.keySet() : names) {
      long start = System.nanoTime();
      Table table = parts.get(name).measure();
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      System.out.println("## " + name + " (" + seconds + " s)\n\n" + table);
      for (Path page : writes ? PAGES : List.<Path>of()) {
        Files.writeString(page, table.placedIn(Files.readString(page), name));
      }
    }
  }
}
