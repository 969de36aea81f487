package org.dyadcert.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

  private static final long GIVE_UP_NANOS = TimeUnit.SECONDS.toNanos(130);

  static Measured dyadcert(int runs, String heap, Object... arguments) throws Exception {
    return of(runs, heap, ArrayUtils.insert(0, arguments, "./dyadcert"));
  }

  static Measured of(int runs, String heap, Object... command) throws Exception {
    List<Measured> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      all.add(once(heap, Arrays.stream(command).map(Object::toString).toList()));
    }
    all.sort(Comparator.comparingDouble(Measured::seconds));
    return all.get(runs / 2);
  }

  private static Measured once(String heap, List<String> command) throws Exception {
    Path log = Files.createDirectories(WORK).resolve("output");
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

  String time() {
    return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.0f s", seconds);
  }

  String steps() {
    return String.format(
        Locale.ROOT,
        "%,d",
        Long.parseLong(StringUtils.substringBetween(output, "replayed: ", " steps")));
  }
}
