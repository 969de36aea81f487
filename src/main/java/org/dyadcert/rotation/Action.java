package org.dyadcert.rotation;

import java.util.List;
import org.dyadcert.pauli.Pauli;

/** One entry of a plan. A place counts the gates of a {@link RotationMiter} as they then stand. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
sealed interface Action {
  /** A Clifford gate goes to the junction. Nothing on its way touches it. */
  record Pull(int place) implements Action {}

  /** A rotation is carried to another, after its axis is multiplied by Z on some ancillas. */
  record Merge(int from, int to, int[] ancillas) implements Action {}

  /** A rotation about Z on these ancillas, which are still 0, is only a global phase. */
  record Clear(int place, int[] ancillas) implements Action {}

  /**
   * Rotations whose product is a Clifford go to the junction. Their axes are seen from the input.
   */
  record Nest(int[] places, List<Pauli> axes) implements Action {}
}
