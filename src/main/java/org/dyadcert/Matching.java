package org.dyadcert;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dyadcert.matching.MatchReport;

/**
 * How the wires of two circuits were matched: by position, by {@linkplain Options#withWireMap a
 * map}, or {@linkplain Options#withAsMarked by their marks}. It also names the marks that were not
 * applied.
 */
public final class Matching {
  private final MatchReport report;

  Matching(MatchReport report) {
    this.report = report;
  }

  /** Returns lines for a person. There are none if unmarked files match by position. */
  public List<String> lines() {
    return List.copyOf(report.lines());
  }

  /** Returns the same in full, as {@code --json} prints it under "matching". */
  public Map<String, Object> fields() {
    return Collections.unmodifiableMap(report.fields());
  }
}
