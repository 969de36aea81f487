package org.dyadcert.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one command from replacing a file that it reads, under whatever name: {@link Source} tells
 * it of each file that is opened, and {@link OutputFiles} asks it before each is written.
 *
 * <p>A guard covers the thread that starts it, and the threads that this one starts. A caller of
 * the library has none, and may write where it likes.
 */
public final class FileGuard implements AutoCloseable {
  private static final InheritableThreadLocal<@Nullable FileGuard> CURRENT =
      new InheritableThreadLocal<>();

  /** The name of each input, by the identity of its file. */
  private final Map<Object, Path> inputs = new HashMap<>();

  /** For an output that may be written in place, the identity of the input that it may replace. */
  private final Map<Path, Object> inPlace = new HashMap<>();

  private boolean closed;

  private FileGuard() {}

  public static FileGuard start() {
    FileGuard guard = new FileGuard();
    CURRENT.set(guard);
    return guard;
  }

  static boolean isActive() {
    return CURRENT.get() != null;
  }

  /** Counts a file as an input, whether or not it gets to be read. */
  public static void protect(Path file) {
    FileGuard guard = CURRENT.get();
    Optional<Object> identity = guard == null ? Optional.empty() : identity(file);
    if (guard != null && identity.isPresent()) {
      synchronized (guard) {
        guard.inputs.putIfAbsent(identity.get(), file);
      }
    }
  }

  /** Lets this output replace this input, if the two are one file. */
  public static void allowInPlace(Path input, Path output) {
    FileGuard guard = CURRENT.get();
    Optional<Object> identity = identity(input);
    if (guard != null && identity.isPresent() && identity.equals(identity(output))) {
      synchronized (guard) {
        guard.inPlace.put(output, identity.get());
      }
    }
  }

  /** Refuses an output that is one of the inputs so far. */
  public static void requireNoInput(Path output) {
    FileGuard guard = CURRENT.get();
    if (guard != null) {
      guard.check(output);
    }
  }

  private synchronized void check(Path output) {
    if (closed) {
      throw new BadInputException(output + ": not written, because the command has ended");
    }
    Object identity = identity(output).orElse(output);
    Path input = inputs.get(identity);
    if (input != null && !identity.equals(inPlace.get(output))) {
      throw new BadInputException(output + ": writing it would replace an input, " + input);
    }
  }

  /** What all the names of a regular file have in common. Nothing else can be replaced. */
  private static Optional<Object> identity(Path file) {
    try {
      Path named = file.toString().equals("-") ? Path.of("/dev/stdin") : file;
      BasicFileAttributes attributes = Files.readAttributes(named, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? Optional.of(Objects.requireNonNullElse(attributes.fileKey(), named.toRealPath()))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // Reading or writing it will say what is wrong.
    }
  }

  /** From now on, work that outlived the command's time limit can write nothing. */
  @Override
  public synchronized void close() {
    closed = true;
    CURRENT.remove();
  }
}
