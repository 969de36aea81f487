package org.dyadcert.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * One whole process, or the median of several.
 *
 * @param megabytes the peak resident memory, where Linux tells it
 */
record Measured(int status, double seconds, long megabytes, String output) {
  static final Path WORK = Path.of("target/bench");

  private static final long GIVE_UP_NANOS = TimeUnit.SECONDS.toNanos(900);

  /** Through the launcher, with a 2 GB heap. */
  static Measured dyadcert(int runs, Object... arguments) throws Exception {
    return of(runs, "2g", ArrayUtils.insert(0, arguments, "./dyadcert"));
  }

  /** A plain Java program, with no flag. */
  static Measured java(int runs, String classPath, Class<?> main, Path... files) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> command = new ArrayList<>(List.of(java, "-cp", classPath, main.getName()));
    command.addAll(List.of(files));
    return of(runs, "2g", command.toArray()).succeeded();
  }

  static Measured of(int runs, String heap, Object... command) throws Exception {
    List<Measured> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      all.add(once(heap, Arrays.stream(command).map(Object::toString).toList()));
    }
    return median(all);
  }

  static Measured median(List<Measured> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Measured::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  private static Measured once(String heap, List<String> command) throws Exception {
    Path log = Files.createDirectories(WORK).resolve("output");
    Files.deleteIfExists(log);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, residentMegabytes(process));
      if (System.nanoTime() - start > GIVE_UP_NANOS) {
        process.destroyForcibly();
      }
    }
    return new Measured(
        process.exitValue(), (System.nanoTime() - start) / 1e9, peak, Files.readString(log));
  }

  private static long residentMegabytes(Process process) {
    try {
      String kilobytes =
          StringUtils.substringBetween(
              Files.readString(Path.of("/proc", "" + process.pid(), "status")), "VmHWM:", "kB");
      return kilobytes == null ? 0 : Long.parseLong(kilobytes.strip()) >> 10;
    } catch (IOException e) {
      return 0; // It has just ended, or this is not Linux.
    }
  }

  /** A figure counts only if the command did its job. */
  Measured succeeded() {
    if (status != 0) {
      throw new IllegalStateException("exit " + status + ": " + output);
    }
    return this;
  }

  /** What the status of {@code prove} says. */
  String verdict() {
    return switch (status) {
      case 0 -> "equal";
      case 1 -> "different";
      case 2 -> "refused";
      case 3 -> "undecided";
      default -> "failed";
    };
  }

  String time() {
    return Table.time(seconds);
  }

  long steps() {
    return Long.parseLong(StringUtils.substringBetween(output, "replayed: ", " steps"));
  }

  /** The result of a command with {@code --json}, after any notes. */
  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(output.substring(("\n" + output).indexOf("\n{")));
  }
}
