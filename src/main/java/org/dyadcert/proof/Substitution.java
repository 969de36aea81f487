package org.dyadcert.proof;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;

/**
 * One direction of a rule, made ready for millions of uses. It matches without building the side
 * that it looks for, and an item that both sides have is kept, not made again.
 *
 * @param <T> letters or gates
 * @param <M> what the rule's indices or wires stand for
 */
abstract class Substitution<T, M> {
  /** A longer side is rarely used twice, so looking for kept items would not pay. */
  private static final int MAX_SEARCHED = 16;

  private final String label;
  private final Object[] found;
  private final Object[] replacement;

  /** For each item of the replacement, its place among those found, or -1. */
  private final int[] kept;

  private Substitution(String label, List<T> found, List<T> replacement) {
    this.label = label;
    this.found = found.toArray();
    this.replacement = replacement.toArray();
    this.kept = new int[replacement.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = found.size() <= MAX_SEARCHED ? found.indexOf(replacement.get(i)) : -1;
    }
  }

  /** The item that one of the rule's stands for. */
  abstract T image(T pattern, M map);

  /** Whether the item equals that image. */
  abstract boolean isImage(T item, T pattern, M map);

  /** Throws if the side that it looks for does not stand at the offset. */
  @SuppressWarnings("unchecked") // Only T's are ever stored.
  final void apply(GapList<T> items, int at, M map) {
    boolean matches = at >= 0 && at <= items.size() - found.length;
    for (int i = 0; matches && i < found.length; i++) {
      matches = isImage(items.get(at + i), (T) found[i], map);
    }
    if (!matches) {
      List<T> needed = new ArrayList<>();
      for (Object pattern : found) {
        needed.add(image((T) pattern, map));
      }
      throw items.mismatch(at, needed, label);
    }
    Object[] images = new Object[kept.length];
    for (int i = 0; i < images.length; i++) {
      images[i] = kept[i] >= 0 ? items.get(at + kept[i]) : image((T) replacement[i], map);
    }
    items.splice(at, found.length, images);
  }

  /** Index i stands for {@code with[i - 1]}, or for itself if there are none. */
  static final class OfLetters extends Substitution<Generator, int[]> {
    OfLetters(String label, Word found, Word replacement) {
      super(label, found.letters(), replacement.letters());
    }

    @Override
    Generator image(Generator pattern, int[] with) {
      return with.length == 0 ? pattern : pattern.under(with);
    }

    @Override
    boolean isImage(Generator letter, Generator pattern, int[] with) {
      if (with.length == 0 || letter.arity() != pattern.arity()) {
        return letter.equals(pattern);
      }
      for (int place = 0; place < letter.arity(); place++) {
        if (letter.index(place) != with[pattern.index(place) - 1]) {
          return false;
        }
      }
      return true;
    }
  }

  /** Wire w stands for the set {@code wires[w]}. */
  static final class OfGates extends Substitution<Gate, int[][]> {
    OfGates(String label, Circuit found, Circuit replacement) {
      super(label, found.gates(), replacement.gates());
    }

    @Override
    Gate image(Gate pattern, int[][] wires) {
      return pattern.under(wires);
    }

    @Override
    boolean isImage(Gate gate, Gate pattern, int[][] wires) {
      if (gate.kind() != pattern.kind() || !gate.angle().equals(pattern.angle())) {
        return false;
      }
      int controls = 0;
      for (int place = 0; place < pattern.controlCount(); place++) {
        for (int wire : wires[pattern.wire(place)]) {
          if (!gate.hasControl(wire)) {
            return false;
          }
          controls++;
        }
      }
      int target = pattern.target();
      return controls == gate.controlCount()
          && (target == Gate.NO_TARGET
              || (wires[target].length == 1 && wires[target][0] == gate.target()));
    }
  }
}
