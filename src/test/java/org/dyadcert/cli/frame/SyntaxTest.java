package org.dyadcert.cli.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SyntaxTest {
  private static final List<String> WORDS =
      List.of(
          "a",
          "b c",
          "",
          "@a",
          "\"a\"",
          "-",
          "--",
          "-1",
          "-o",
          "--output",
          "-ox",
          "--json",
          "--json=false",
          "true",
          "--map",
          "--map=a",
          "--ma",
          "-h");

  private static Syntax syntax(int kind) {
    Syntax syntax = new Syntax("test");
    if (kind < 2) {
      syntax.parameter("LEFT", "").parameter("RIGHT", "");
    } else {
      syntax.parameters("FILE", kind == 2 ? "0..*" : "1..*", "");
    }
    return syntax.output("OUT", kind == 1, "").json().option("--map", "MAP", "").help();
  }

  @Test
  void whatIsReadAsPlainIsReadAsPicocliReadsIt() {
    Random random = new Random(0);
    int plain = 0;
    for (int i = 0; i < 20_000; i++) {
      Syntax syntax = syntax(i % 4);
      String[] words =
          random
              .ints(random.nextInt(6), 0, WORDS.size())
              .mapToObj(WORDS::get)
              .toArray(String[]::new);
      Optional<Arguments> quick = syntax.readPlain(words);
      if (quick.isPresent()) {
        plain++;
        Arguments full = new FullParser(syntax).read(words).orElseThrow();
        assertEquals(seen(full), seen(quick.get()), Arrays.toString(words));
      }
    }
    assertTrue(plain > 1000, plain + " plain lines");
  }

  @Test
  void anOrdinaryLineIsPlain() {
    Arguments read = syntax(0).readPlain("a", "--output", "c", "b", "--json").orElseThrow();
    assertEquals(List.of("a", "b", "", "", "", true, "c", true, "", false, ""), seen(read));
  }

  private static List<Object> seen(Arguments arguments) {
    List<Object> seen = new ArrayList<>();
    for (int index = 0; index < 5; index++) {
      seen.add(arguments.parameter(index));
    }
    for (String option : List.of("-o", "--json", "--map")) {
      seen.addAll(List.of(arguments.has(option), arguments.value(option)));
    }
    return seen;
  }
}
