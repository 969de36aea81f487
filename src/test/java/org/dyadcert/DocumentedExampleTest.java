package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Claim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/library.md, as it stands there. */
class DocumentedExampleTest {
  @Test
  void theLibraryExampleRuns(@TempDir Path folder) throws Exception {
    String example =
        StringUtils.substringBetween(
            Files.readString(Path.of("docs/library.md")), "```java\n", "```");
    Path source = Files.writeString(folder.resolve("Example.java"), example);
    String classPath =
        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()));
    Path certificate = folder.resolve("run.json");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {certificate.toString()});
    }
    assertEquals(
        new Claim.Circuits(
            3, "h[2] z[0,1,2] h[2] x[1] x[0,1,2]", "x[0,2] x[1]", List.of(), List.of(), 1),
        Dyadcert.check(certificate).claim());
  }
}
