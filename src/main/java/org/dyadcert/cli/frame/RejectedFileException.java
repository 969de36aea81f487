package org.dyadcert.cli.frame;

import java.nio.file.Path;
import org.dyadcert.check.RejectedException;

/** A rejection, with the name of the file that it is about. */
final class RejectedFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RejectedFileException(Path file, RejectedException cause) {
    super(
        file
            + ": rejected: "
            + cause.getMessage()
            + Mixups.ofCertificate(file, cause).map(hint -> "\n" + hint).orElse(""),
        cause);
  }
}
