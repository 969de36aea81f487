package org.dyadcert.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message names the file, the place and the cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  /** A file that cannot be opened, read or written. */
  public static BadInputException of(Object file, String action, IOException failure) {
    String cause = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      cause = "a file is in the way";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      cause = known.getReason();
    } else if (failure instanceof EOFException) {
      cause = "the compressed file is cut off";
    }
    return new BadInputException(file + ": cannot " + action + ": " + cause);
  }
}
