package org.dyadcert.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.Samples;

/** Two files, the verdict that they should get, and the flags for it. */
record Pair(Path left, Path right, String expected, List<String> flags) {
  static final Path SHARED = Path.of("../shared");
  static final Path CERTIFICATE = Measured.WORK.resolve("proof.json");

  /** The rows of a table of claims in the shared folder. */
  static List<Pair> listedIn(String table, String... moreFlags) throws IOException {
    Path file = SHARED.resolve(table);
    List<String> lines = Files.readAllLines(file);
    List<Pair> pairs = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = (line + "\t").split("\t", -1);
      pairs.add(
          new Pair(
              file.resolveSibling(cells[0]),
              file.resolveSibling(cells[1]),
              cells[2],
              List.of(ArrayUtils.addAll(StringUtils.split(cells[3]), moreFlags))));
    }
    return pairs;
  }

  /** The first row of a table whose right file starts so. */
  static Pair listed(String table, String right) throws IOException {
    String start = SHARED.resolve(table).resolveSibling(right).toString();
    return listedIn(table).stream()
        .filter(pair -> pair.right.toString().startsWith(start))
        .findFirst()
        .orElseThrow(() -> new IOException(table + " has no claim about " + right));
  }

  /** A generated pair, such as narrow/relators-q4. */
  static Pair generated(String name) throws IOException {
    String[] parts = name.split("/", -1);
    return listed("cases/" + parts[0] + "/claims.tsv", parts[1] + ".b.");
  }

  /** A generated pair's name, or both files. */
  String name() {
    String one = left.subpath(SHARED.getNameCount() + 1, left.getNameCount()).toString();
    String other = right.subpath(SHARED.getNameCount() + 1, right.getNameCount()).toString();
    if (one.replace(".a.", ".b.").equals(other)) {
      return StringUtils.substringBefore(one, ".a.");
    }
    int folder = StringUtils.getCommonPrefix(one, other).lastIndexOf('/') + 1;
    return Strings.CS.removeStart(one, "optimized/") + ", " + other.substring(folder);
  }

  /** The flags, without their lists of wires. */
  String flagNames() {
    return flags.stream()
        .filter(word -> word.startsWith("--"))
        .map(flag -> '`' + flag + '`')
        .collect(Collectors.joining(" "));
  }

  /** Leaves the certificate, if there is one, in {@link #CERTIFICATE}. */
  Measured prove(int runs) throws Exception {
    List<Object> arguments = new ArrayList<>(List.of("prove", left, right, "-o", CERTIFICATE));
    arguments.addAll(flags);
    List<Measured> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      // Some file systems flush a file that replaces another.
      Files.deleteIfExists(CERTIFICATE);
      all.add(Measured.dyadcert(1, arguments.toArray()));
    }
    return Measured.median(all);
  }

  /** Of both sides: gates, or the letters of words. */
  String gates() throws InputException {
    return Table.count(size(left)) + " + " + Table.count(size(right));
  }

  private static int size(Path file) throws InputException {
    return StringUtils.split(Operator.read(file).toString()).length;
  }

  static Circuit read(Path file) throws InputException {
    return Samples.circuit(Operator.read(file));
  }

  List<Integer> wiresOf(String flag) {
    int at = flags.indexOf(flag);
    return at < 0
        ? List.of()
        : Arrays.stream(flags.get(at + 1).split(",", -1)).map(Integer::valueOf).toList();
  }
}
