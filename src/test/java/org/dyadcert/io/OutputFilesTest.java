package org.dyadcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  private long fileCount() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }

  @Test
  void whenOneFileFailsNoneIsWritten() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "kept");
    OutputFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("the disk is full");
        };
    try (OutputFiles files = new OutputFiles()) {
      files.add(old, OutputFiles.text("new"));
      BadInputException failure =
          assertThrows(BadInputException.class, () -> files.add(folder.resolve("other"), failing));
      assertTrue(failure.getMessage().endsWith("other: cannot write: the disk is full"));
    }
    assertEquals("kept", Files.readString(old));
    assertEquals(1, fileCount());
  }

  @Test
  void twoOutputsCannotBeOneFile() {
    try (OutputFiles files = new OutputFiles()) {
      files.add(folder.resolve("a"), OutputFiles.text("one"));
      assertThrows(
          BadInputException.class, () -> files.add(folder.resolve("./a"), OutputFiles.text("two")));
    }
  }

  @Test
  void aNameThatEndsInGzIsPacked() throws IOException {
    Path file = folder.resolve("a.GZ");
    OutputFiles.write(file, OutputFiles.text("text"));
    assertTrue(Gunzip.isPacked(Files.readAllBytes(file)));
    assertEquals("text", Source.read(file).text());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    for (String text : List.of("made", "replaced")) {
      OutputFiles.write(link, OutputFiles.text(text));
      assertTrue(Files.isSymbolicLink(link));
      assertEquals(text, Files.readString(folder.resolve("file")));
    }
  }

  @Test
  void aGuardRefusesAFileThatIsReadBeforeTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "input");
    FileGuard guard = FileGuard.start();
    try (guard;
        OutputFiles files = new OutputFiles()) {
      files.add(file, OutputFiles.text("output"));
      Source.read(file);
      assertThrows(BadInputException.class, files::commit);
      assertThrows(BadInputException.class, () -> OutputFiles.remove(file));
    }
    assertEquals("input", Files.readString(file));
    OutputFiles.write(file, OutputFiles.text("a library's caller may"));
    assertEquals("a library's caller may", Files.readString(file));
  }

  @Test
  void workThatOutlivesItsCommandWritesNothing() throws Exception {
    FutureTask<Boolean> late =
        new FutureTask<>(
            () -> OutputFiles.write(folder.resolve("late"), OutputFiles.text("")), true);
    FileGuard guard = FileGuard.start();
    Thread worker = new Thread(late);
    guard.close();
    worker.start();
    assertInstanceOf(
        BadInputException.class, assertThrows(ExecutionException.class, late::get).getCause());
    assertEquals(0, fileCount());
  }
}
