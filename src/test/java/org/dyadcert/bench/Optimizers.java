package org.dyadcert.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.dyadcert.circuit.Circuit;

/** What {@code optimize} makes of published circuits. */
final class Optimizers {
  private static final Path OUTPUT = Measured.WORK.resolve("small.qasm");

  private Optimizers() {}

  /** Beside the T-count of the file that PyZX's authors published for the same input. */
  static Table cliffordT() throws Exception {
    Table table =
        new Table("circuit", "T before", "T after", "T of PyZX", "two-wire gates", "time");
    List<Path> published;
    try (Stream<Path> files = Files.list(Pair.SHARED.resolve("corpus/optimized/pyzx"))) {
      published = files.filter(file -> file.toString().endsWith("_pyzx.qc")).sorted().toList();
    }
    for (Path theirs : published) {
      String name = Strings.CS.removeEnd(theirs.getFileName().toString(), "_pyzx.qc");
      Path quipper = theirs.resolveSibling(name + "_before");
      Path input = Files.exists(quipper) ? quipper : theirs.resolveSibling(name + ".qc");
      Measured run =
          Measured.dyadcert(1, "optimize", input, "-o", OUTPUT, "--gates", "clifford+t", "--json")
              .succeeded();
      JsonNode result = run.json();
      table.row(
          name,
          result.at("/before/tCount"),
          result.at("/after/tCount"),
          tCount(Pair.read(theirs)),
          change(result, "twoWireGates"),
          run.time());
    }
    return table;
  }

  private static long tCount(Circuit circuit) {
    return circuit.gates().stream().filter(gate -> gate.angle().level() == 2).count();
  }

  static Table toffolis() throws Exception {
    Table table = new Table("file", "Toffolis", "gates", "Hadamards", "depth", "time");
    Path corpus = Pair.SHARED.resolve("corpus");
    for (String line : Files.readAllLines(corpus.resolve("manifest.tsv"))) {
      String file = line.substring(0, line.indexOf('\t'));
      if ((file.startsWith("feynman/") && file.endsWith(".qc")) || file.startsWith("qasmbench/")) {
        Measured run =
            Measured.dyadcert(1, "optimize", corpus.resolve(file), "-o", OUTPUT, "--json")
                .succeeded();
        JsonNode result = run.json();
        table.row(
            file,
            change(result, "toffolis"),
            change(result, "gates"),
            change(result, "hadamards"),
            change(result, "depth"),
            run.time());
      }
    }
    return table;
  }

  private static String change(JsonNode result, String figure) {
    return result.at("/before/" + figure) + " → " + result.at("/after/" + figure);
  }
}
