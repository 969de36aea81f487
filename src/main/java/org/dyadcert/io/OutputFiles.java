package org.dyadcert.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * Writes files whole or not at all. Each is first written beside its place, and {@link #commit}
 * moves them all in.
 */
public final class OutputFiles implements AutoCloseable {
  /** Something to write. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Text(String text) implements Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      out.write(text.getBytes(UTF_8));
    }
  }

  private final Map<Path, Path> staged = new LinkedHashMap<>();

  public static Content text(String text) {
    return new Text(text);
  }

  public static void write(Path file, Content content) {
    try (OutputFiles files = new OutputFiles()) {
      files.add(file, content);
      files.commit();
    }
  }

  /** A name that ends in .gz is gzipped, and "-" is standard output. */
  public void add(Path file, Content content) {
    try {
      if (file.toString().equals("-")) {
        content.writeTo(System.out);
        System.out.flush();
        return;
      }
      boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
      try (OutputStream raw = open(file);
          OutputStream out =
              gzip ? new GZIPOutputStream(raw, 1 << 16) : new BufferedOutputStream(raw)) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, "write", e);
    }
  }

  private OutputStream open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return Files.newOutputStream(file); // A pipe or a device must not be replaced.
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path temporary =
        target.resolveSibling(
            ".dyadcert-" + Long.toHexString(System.nanoTime()) + staged.size() + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    staged.put(temporary, target);
    return out;
  }

  public void commit() {
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      try {
        Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw BadInputException.of(file.getValue(), "write", e);
      }
    }
    staged.clear();
  }

  public static void createDirectory(Path directory) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw BadInputException.of(directory, "create the directory", e);
    }
  }

  /** Removes what was not committed. */
  @Override
  public void close() {
    for (Path temporary : staged.keySet()) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException e) {
        throw BadInputException.of(temporary, "remove", e);
      }
    }
  }
}
