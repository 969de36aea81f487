package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dyadcert.CircuitBuilder;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;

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

  /** A circuit of h, x, z, cx, cz, S, T and their inverses. */
  public static Circuit cliffordT(Random random, int wires, int gates) {
    return withPhases(random, wires, gates, 2, 1);
  }

  /**
   * A circuit of h, of x and z on up to {@code width + 1} wires, and of phases down to pi/2^level
   * on up to {@code width} wires.
   */
  public static Circuit withPhases(Random random, int wires, int gates, int level, int width) {
    List<Gate> list = new ArrayList<>();
    for (int i = 0; i < gates; i++) {
      int kind = random.nextInt(10);
      int most = Math.min(wires, kind < 5 ? width : width + 1);
      int size = kind > 6 ? most : 1 + random.nextInt(most);
      int[] on = random.ints(0, wires).distinct().limit(size).toArray();
      int fineness = kind == 2 ? 1 + random.nextInt(level) : level;
      Angle angle = Angle.of(random.nextInt() | 1, 1L << fineness);
      list.add(
          kind < 2
              ? Gate.h(on[0])
              : kind < 5 ? Gate.phase(angle, on) : kind == 5 ? Gate.z(on) : Gate.x(on));
    }
    return new Circuit(wires, list);
  }

  /** The same circuit, made through the public API. */
  public static Operator operator(Circuit circuit) {
    CircuitBuilder builder = new CircuitBuilder(circuit.wires());
    for (Gate gate : circuit.gates()) {
      switch (gate.kind()) {
        case H -> builder.h(gate.target());
        case X -> builder.x(gate.wires());
        case Z, P -> builder.p(gate.angle().numerator(), gate.angle().denominator(), gate.wires());
      }
    }
    return builder.build();
  }

  public static Operator operator(int n, Word word) throws InputException {
    return Operator.parse("sample.word", "n = " + n + "\n" + word);
  }

  public static Circuit circuit(Operator operator) {
    return Circuit.parse(operator.width(), operator.toString());
  }

  /** Seeded damage to a text: characters and pieces dropped, doubled or replaced. */
  public static String mutated(String text, Random random) {
    List<String> pieces =
        List.of(
            "0",
            "1",
            "2",
            "3",
            "-",
            ",",
            " ",
            "\n",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "\"",
            ";",
            "'",
            "@",
            "^",
            "#",
            "/",
            ".",
            "99999999999",
            "é",
            "\0");
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0 && !damaged.isEmpty(); edits--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
      switch (random.nextInt(4)) {
        case 0 -> damaged.delete(at, end);
        case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
        default ->
            damaged.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
      }
    }
    return damaged.toString();
  }
}
