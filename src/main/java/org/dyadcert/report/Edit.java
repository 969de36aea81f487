package org.dyadcert.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a proof about words or circuits, as a change to a list of texts. */
sealed interface Edit {
  int at();

  /** Carries the item at an offset past items that it does not touch. */
  record Move(int at, int to) implements Edit {}

  record Replace(int at, Change change) implements Edit {}

  /**
   * What a step does, wherever it does it.
   *
   * @param rule the name of what it cites; or drop or insert, and its reason
   * @param detail its indices or wires and its direction, or why the reason holds
   */
  record Change(
      String rule,
      String detail,
      List<String> removed,
      List<String> added,
      @Nullable Statement cited) {
    static Change citing(
        Statement cited, String placed, List<String> left, List<String> right, boolean reverse) {
      return reverse
          ? new Change(cited.name, (placed + " backwards").strip(), right, left, cited)
          : new Change(cited.name, placed, left, right, cited);
    }
  }
}
