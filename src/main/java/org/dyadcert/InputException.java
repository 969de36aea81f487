package org.dyadcert;

import org.dyadcert.io.BadInputException;

/**
 * A file cannot be opened or written, is malformed, or is past a limit; or the inputs do not fit
 * together. The message names the file, the place and the cause.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  InputException(String message) {
    super(message);
  }

  InputException(BadInputException cause) {
    super(cause.getMessage());
  }
}
