package org.dyadcert;

import java.nio.file.Path;
import java.util.List;
import org.dyadcert.format.ClaimsReader;
import org.dyadcert.io.Source;

/**
 * One row of a claims file. The texts are as they are written, and empty where absent.
 *
 * @param place the claims file and the line
 * @param left a file, relative to the claims file
 * @param right another
 * @param expect "equal" or "different"
 * @param options flags of the prove command
 */
public record ListedClaim(String place, String left, String right, String expect, String options) {
  /** Reads a table with a header row, as tab-, comma- or semicolon-separated text. */
  public static List<ListedClaim> readAll(Path file) throws InputException {
    return ApiCall.withFiles(() -> ClaimsReader.read(Source.read(file))).stream()
        .map(
            row ->
                new ListedClaim(row.place(), row.left(), row.right(), row.expect(), row.options()))
        .toList();
  }
}
