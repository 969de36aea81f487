package org.dyadcert.format.gates;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.limits.Budget;

/** Walks an operation down to primitives, in the spellings that tie certificates to files. */
abstract class Expansion {
  private static final int[] NONE = ArrayUtils.EMPTY_INT_ARRAY;

  abstract void h(int wire);

  abstract void x(int[] controls, int target);

  /** The phase, or its inverse, where all the wires are 1. */
  abstract void phase(Operation.Phase phase, boolean inverted, int[] wires);

  final void expand(Operation.Use use) {
    expand(use, use.wires(), NONE, NONE, false);
  }

  private void expand(
      Operation.Use use, int[] wires, int[] outerControls, int[] outerNegative, boolean inverted) {
    if (use.gates() == 0) {
      return;
    }
    int count = use.controls().length;
    int[] controls = Arrays.copyOf(outerControls, outerControls.length + count);
    System.arraycopy(wires, 0, controls, outerControls.length, count);
    int[] negative = outerNegative;
    for (int i = 0; i < count; i++) {
      negative = use.controls()[i] ? negative : ArrayUtils.add(negative, wires[i]);
    }
    int[] own = Arrays.copyOfRange(wires, count, wires.length);
    Operation operation =
        use.operation() == Operation.H && controls.length > 0
            ? Operation.H_FROM_X
            : use.operation();
    boolean backwards = inverted != use.power() < 0;
    int size = operation.body.size();
    for (int round = Math.abs(use.power()); round > 0; round--) {
      Budget.checkInterrupted();
      if (operation.kind != Operation.Kind.SEQUENCE) {
        flip(negative);
        primitive(operation, own, controls, backwards);
        flip(negative);
      }
      for (int i = 0; i < size; i++) {
        Operation.Use inner = operation.body.get(backwards ? size - 1 - i : i);
        int[] mapped = new int[inner.wires().length];
        for (int place = 0; place < mapped.length; place++) {
          mapped[place] = own[inner.wires()[place]];
        }
        boolean inFrame = Math.min(i, size - 1 - i) < operation.frame;
        expand(inner, mapped, inFrame ? NONE : controls, inFrame ? NONE : negative, backwards);
      }
    }
  }

  private void primitive(Operation operation, int[] own, int[] controls, boolean inverted) {
    switch (operation.kind) {
      case H -> h(own[0]);
      case X -> x(controls, own[0]);
      case SWAP -> {
        x(new int[] {own[1]}, own[0]);
        x(ArrayUtils.add(controls, own[0]), own[1]);
        x(new int[] {own[1]}, own[0]);
      }
      case PHASE ->
          phase(
              operation.phase,
              inverted,
              own.length == 0 ? controls : ArrayUtils.add(controls, own[0]));
      case SEQUENCE -> throw new IllegalArgumentException("a sequence is no primitive");
    }
  }

  private void flip(int[] negative) {
    int[] sorted = negative.length > 1 ? negative.clone() : negative;
    Arrays.sort(sorted);
    for (int wire : sorted) {
      x(NONE, wire);
    }
  }
}
