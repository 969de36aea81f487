package org.dyadcert.cli.frame;

import java.io.PrintStream;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Where a command prints: results to one stream, messages and progress to the other. */
public final class Console {
  private static final int PROGRESS_WIDTH = 78;

  public final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private boolean progressShown;

  public Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  public void result(String line) {
    clearProgress();
    out.println(line);
  }

  public void message(String line) {
    clearProgress();
    err.println(line);
  }

  public void messages(List<String> lines) {
    for (String line : lines) {
      message(line);
    }
  }

  boolean isTerminal() {
    return terminal;
  }

  public synchronized void progress(String status) {
    if (terminal) {
      String line =
          (System.nanoTime() - start) / 1_000_000_000
              + " s: "
              + (status.isEmpty() ? "working" : StringUtils.substringBefore(status, ", but "));
      err.print(
          "\r"
              + StringUtils.rightPad(StringUtils.abbreviate(line, PROGRESS_WIDTH), PROGRESS_WIDTH));
      err.flush();
      progressShown = true;
    }
  }

  public synchronized void clearProgress() {
    if (progressShown) {
      err.print("\r" + " ".repeat(PROGRESS_WIDTH) + "\r");
      progressShown = false;
    }
  }

  /** Where results go beside an output file: to the messages, if that file is standard output. */
  public Console beside(String output) {
    return output.equals("-") ? new Console(err, err, terminal) : this;
  }
}
