package org.dyadcert.cli.frame;

import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;

/** One command of the command line. */
public interface Command {
  /** Declares its help and flags. */
  void declare(Syntax syntax);

  /** Returns the exit status. */
  int run(Arguments arguments, Console console) throws InputException, UndecidedException;
}
