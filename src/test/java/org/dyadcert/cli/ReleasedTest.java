package org.dyadcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.tools.ToolProvider;
import org.dyadcert.cli.frame.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What worked with the first release still does. See the README in its folder of resources. */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Text for people, places and times, of which only the type is promised. */
  private static final Set<String> FREE =
      Set.of(
          "explanation",
          "notes",
          "message",
          "seconds",
          "place",
          "file",
          "output",
          "certificate",
          "refutation");

  /** These describe a proof, and a new one may be another. */
  private static final Set<String> OF_THE_PROOF = Set.of("relationsUsed", "lemmas", "steps");

  @TempDir Path folder;

  static Stream<Arguments> commands() throws IOException {
    return Files.readAllLines(RELEASED.resolve("commands.tsv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  /** A check reads the release's files. Any other command writes its own. */
  @ParameterizedTest
  @MethodSource("commands")
  void aCommandKeepsItsStatusItsFieldsAndItsFormat(String name, int status, String command)
      throws IOException {
    boolean checks = command.startsWith("check");
    List<String> arguments = new ArrayList<>();
    for (String word : command.split(" ", -1)) {
      boolean writes = word.startsWith("written/") && !checks;
      Path file = writes ? folder.resolve(Path.of(word).getFileName()) : RELEASED.resolve(word);
      arguments.add(word.contains("/") ? file.toString() : word);
    }
    JsonNode then = JSON.readTree(RELEASED.resolve("printed/" + name + ".json").toFile());
    assertKept(then, JSON.readTree(run(status, arguments)), name, checks);
    for (String key : List.of("certificate", "refutation")) {
      if (then.has(key)) {
        Path old = RELEASED.resolve(then.get(key).asText());
        assertEquals(format(old), format(folder.resolve(old.getFileName())));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words.json",
        "diagram.json",
        "circuits.json",
        "ancilla.json.gz",
        "relaxed.json",
        "optimized.qasm.cert.json"
      })
  void aCertificateOpensForReview(String name) {
    String file = RELEASED.resolve("written").resolve(name).toString();
    assertTrue(run(0, List.of("explain", file)).contains("left = right"));
    run(0, List.of("explain", file, "--html", folder.resolve("page.html").toString()));
    run(0, List.of("export", file, "--coq", folder.resolve("Proof.v").toString()));
    run(0, List.of("check", file));
  }

  @Test
  void aClientCompilesAndRuns() throws Exception {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.toString(),
      RELEASED.resolve("Client.java").toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertEquals(0, status, errors.toString(UTF_8));
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      String[] folders = {RELEASED.toString(), folder.toString()};
      loader.loadClass("Client").getMethod("main", String[].class).invoke(null, (Object) folders);
    }
  }

  private static String run(int status, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream standard = System.out;
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      Console console = new Console(System.out, new PrintStream(err, true, UTF_8), false);
      assertEquals(
          status, Main.run(arguments.toArray(String[]::new), console), err.toString(UTF_8));
    } finally {
      System.setOut(standard);
    }
    return out.toString(UTF_8);
  }

  /** New fields may have come, but each old one has its type, and its value unless that is free. */
  private static void assertKept(JsonNode then, JsonNode now, String path, boolean sameProof) {
    assertEquals(then.getNodeType(), now.getNodeType(), path);
    String key = path.substring(path.lastIndexOf('.') + 1);
    if (FREE.contains(key) || (OF_THE_PROOF.contains(key) && !sameProof)) {
      return;
    }
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        String name = field.getKey();
        assertKept(field.getValue(), now.path(name), path + "." + name, sameProof);
      }
    } else if (then.isArray()) {
      assertEquals(then.size(), now.size(), path);
      for (int i = 0; i < then.size(); i++) {
        assertKept(then.get(i), now.get(i), path + "." + i, sameProof);
      }
    } else {
      assertEquals(then, now, path);
    }
  }

  private static String format(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return JSON.readTree(in).get("format").asText();
    }
  }
}
