package org.dyadcert.bench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dyadcert.InputException;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;

/** What ten times the gates cost, on seeded pairs. */
final class Scaling {
  private Scaling() {}

  static Table tenfold() throws Exception {
    Table table = new Table("pair", "gates", "time", "memory", "steps");
    for (String name :
        List.of("phases/respelled-q16", "phases/respelled-q64", "wide/rewritten-q256")) {
      Pair shared = Pair.generated(name);
      compare(table, name, shared, repeated(shared, 10));
    }
    for (int wires : new int[] {16, 64}) {
      compare(table, "seeded, " + wires + " wires", respelled(wires, 1), respelled(wires, 10));
    }
    return table;
  }

  private static void compare(Table table, String name, Pair small, Pair large) throws Exception {
    Measured once = small.prove(3).succeeded();
    Measured tenfold = large.prove(3);
    // Passing a limit is a figure to report. Any other failure stops the benchmark.
    boolean undecided = tenfold.verdict().equals("undecided");
    table.row(
        name, small.gates(), once.time(), once.megabytes() + " MB", Table.count(once.steps()));
    table.row(
        "ten times as long",
        large.gates(),
        Table.times(tenfold.seconds() / once.seconds()),
        Table.times((double) tenfold.megabytes() / once.megabytes()),
        undecided
            ? "**undecided**"
            : Table.times((double) tenfold.succeeded().steps() / once.steps()));
  }

  /** A random Clifford+T circuit of 80 gates a wire, against its {@link Respelling}. */
  private static Pair respelled(int wires, int times) throws InputException {
    Random random = new Random(wires);
    Circuit circuit = Samples.cliffordT(random, wires, 80 * wires * times);
    return written(times, circuit, Respelling.of(circuit, random), List.of("--up-to-phase"));
  }

  private static Pair repeated(Pair pair, int times) throws InputException {
    return written(
        times, repeated(pair.left(), times), repeated(pair.right(), times), pair.flags());
  }

  private static Circuit repeated(Path file, int times) throws InputException {
    Circuit circuit = Pair.read(file);
    return new Circuit(
        circuit.wires(),
        Collections.nCopies(times, circuit.gates()).stream().flatMap(List::stream).toList());
  }

  private static Pair written(int times, Circuit left, Circuit right, List<String> flags)
      throws InputException {
    Path one = Measured.WORK.resolve(times + ".a.qasm");
    Path other = Measured.WORK.resolve(times + ".b.qasm");
    Samples.operator(left).writeTo(one);
    Samples.operator(right).writeTo(other);
    return new Pair(one, other, "equal", flags);
  }
}
