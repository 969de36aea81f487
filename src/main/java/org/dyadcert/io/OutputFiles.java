package org.dyadcert.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;

/**
 * Writes files whole or not at all. Each is first written beside its place, and {@link #commit}
 * moves them all in. A signal that ends the program removes those that are not yet moved.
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

  /** The name is the user's, which may be a link. */
  private record Staged(Path name, Path temporary) {}

  private final class Cleanup extends Thread {
    @Override
    public void run() {
      discard();
    }
  }

  private static final int MAX_LINKS = 40;
  private static final AtomicLong SERIAL = new AtomicLong();

  /** By the real path of the target. */
  private final Map<Path, Staged> staged = new LinkedHashMap<>();

  private final Thread cleanup = new Cleanup();
  private boolean discarded;

  public OutputFiles() {
    try {
      Runtime.getRuntime().addShutdownHook(cleanup);
    } catch (IllegalStateException shuttingDown) {
      // A command is being stopped, but a library's caller may well write from its own hook.
      discarded = FileGuard.isActive();
    }
  }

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
      FileGuard.requireNoInput(file);
      boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
      // A pipe or a device must not be replaced.
      boolean direct = Files.exists(file) && !Files.isRegularFile(file);
      try (OutputStream raw = direct ? Files.newOutputStream(file) : stage(file);
          OutputStream out =
              gzip ? new GZIPOutputStream(raw, 1 << 16) : new BufferedOutputStream(raw)) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, "write", e);
    }
  }

  private synchronized OutputStream stage(Path file) throws IOException {
    requireRunning();
    Path target = behindLinks(file);
    Staged twin = staged.get(target);
    if (twin != null) {
      throw new BadInputException(
          file + ": writing it would replace another output, " + twin.name());
    }
    Path temporary =
        target.resolveSibling(
            ".dyadcert-" + Long.toHexString(System.nanoTime()) + SERIAL.incrementAndGet() + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    staged.put(target, new Staged(file, temporary));
    if (Files.exists(target)) {
      keepMode(target, temporary);
    }
    return out;
  }

  /** A link stays a link, even if its file is yet to be made. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target.resolveSibling(".").toRealPath().resolve(target.getFileName());
  }

  /** This comes before the content, which may be private. */
  private static void keepMode(Path old, Path fresh) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes attributes = Files.readAttributes(old, PosixFileAttributes.class);
      try {
        view.setPermissions(attributes.permissions());
        view.setGroup(attributes.group());
        view.setOwner(attributes.owner());
      } catch (FileSystemException notOursToSet) {
        // Only root may give a file away, and some file systems have no modes.
      }
    }
  }

  public synchronized void commit() {
    requireRunning();
    for (Staged file : staged.values()) {
      FileGuard.requireNoInput(file.name());
    }
    for (Map.Entry<Path, Staged> file : staged.entrySet()) {
      try {
        Files.move(file.getValue().temporary(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw BadInputException.of(file.getValue().name(), "write", e);
      }
    }
    staged.clear();
  }

  private void requireRunning() {
    if (discarded) {
      throw new BadInputException("nothing is written, because the program is being stopped");
    }
  }

  public static void createDirectory(Path directory) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw BadInputException.of(directory, "create the directory", e);
    }
  }

  /** Removes an outdated output, unless it is an input too. */
  public static void remove(Path file) {
    FileGuard.requireNoInput(file);
    delete(file);
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw BadInputException.of(file, "remove", e);
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (Staged file : staged.values()) {
      delete(file.temporary());
    }
  }

  /** Removes what was not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanup);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left.
    }
  }
}
