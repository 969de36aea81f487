package org.dyadcert.cli.frame;

import java.time.Duration;
import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;
import org.dyadcert.check.RejectedException;
import org.dyadcert.io.FileGuard;

/** One command of the command line. */
public interface Command {
  /** Declares its help and flags. */
  void declare(Syntax syntax);

  /** Returns the exit status. */
  int run(Arguments arguments, Console console)
      throws InputException, RejectedException, UndecidedException;

  /** When the whole command is stopped. The overtime lets it say how far it got. */
  default TimeLimit cutOff(Arguments arguments) {
    return arguments.timeLimit().plus(Duration.ofSeconds(1));
  }

  /** Runs it so that it ends in time, and replaces no file that it reads. */
  default int runGuarded(Arguments arguments, Console console)
      throws InputException, RejectedException, UndecidedException {
    FileGuard guard = FileGuard.start();
    try (guard) {
      return arguments.has("--timeout")
          ? cutOff(arguments).run(() -> run(arguments, console))
          : run(arguments, console);
    }
  }
}
