package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;

/** Seeded random words and circuits. */
public final class Samples {
  private Samples() {}

  /** A word with this many K's (none below n = 4), among X's and signs. */
  public static Word word(Random random, int n, int ks) {
    return word(random, n, ks, 0);
  }

  /** A word with this many K's (none below n = 4) and IH's, among X's and signs. */
  public static Word word(Random random, int n, int ks, int hadamards) {
    List<Generator> letters = new ArrayList<>(Collections.nCopies(hadamards, Generator.IH));
    for (int i = 0; i < ks && n >= 4; i++) {
      letters.add(generator(random, n, Generator.Kind.K));
    }
    for (int i = 0; i < ks + hadamards + 2; i++) {
      boolean sign = n < 2 || random.nextBoolean();
      letters.add(generator(random, n, sign ? Generator.Kind.MINUS_ONE : Generator.Kind.X));
    }
    Collections.shuffle(letters, random);
    return Word.of(letters);
  }

  public static Generator generator(Random random, int n, Generator.Kind kind) {
    int[] indices = random.ints(1, n + 1).distinct().limit(kind.arity()).toArray();
    Arrays.sort(indices);
    return Generator.of(kind, indices);
  }

  /** A circuit of h, and of x and z on up to three wires. */
  public static Circuit circuit(Random random, int wires, int gates) {
    List<Gate> list = new ArrayList<>();
    for (int i = 0; i < gates; i++) {
      int width = 1 + random.nextInt(Math.min(3, wires));
      int[] on = random.ints(0, wires).distinct().limit(width).toArray();
      int kind = random.nextInt(8);
      list.add(kind < 2 ? Gate.h(on[0]) : kind == 2 ? Gate.z(on) : Gate.x(on));
    }
    return new Circuit(wires, list);
  }
}
