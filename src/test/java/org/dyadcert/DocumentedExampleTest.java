package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of docs/library.md, as they stand there. */
class DocumentedExampleTest {
  @TempDir Path folder;

  @Test
  void theRewriterCertifiesItsRun() throws Exception {
    Path certificate = folder.resolve("run.json");
    run("Example", certificate.toString());
    assertEquals(
        "left = right, as circuits on 3 wires", Dyadcert.check(certificate).claim().statement());
    assertEquals("x[0,2] x[1] p(1/2)[0]", Dyadcert.check(certificate).claim().right());
  }

  @Test
  void theTCountFalls() throws Exception {
    Path input = Path.of("docs/examples/ladder.qasm");
    Path output = folder.resolve("small.qasm");
    run("LowerTCount", input.toString(), output.toString());
    Operator small = Operator.read(output);
    Dyadcert.confirm(
        Dyadcert.check(folder.resolve("small.qasm.cert.json")),
        Operator.read(input),
        small,
        Options.defaults().withUpToPhase(true));
    assertEquals(15, StringUtils.countMatches(small.toString(), "/4)"));
  }

  private void run(String name, String... arguments) throws Exception {
    String page = Files.readString(Path.of("docs/library.md"));
    String example =
        Stream.of(StringUtils.substringsBetween(page, "```java\n", "```"))
            .filter(block -> block.contains("public class " + name + " "))
            .findFirst()
            .orElseThrow();
    Path source = Files.writeString(folder.resolve(name + ".java"), example);
    String classPath =
        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) arguments);
    }
  }
}
