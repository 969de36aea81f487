package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringTokenizer;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MarksBuilder;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * What an OpenQASM file says of the two ends of its wires: resets before their first gate,
 * measurements after their last, and the layout comments "// i" and "// o".
 */
final class WireEnds {
  final List<Layout.Measurement> measurements = new ArrayList<>();
  private final MarksBuilder marks = new MarksBuilder().withSpares();
  private final BitSet used = new BitSet();
  private final BitSet measured = new BitSet();

  void gateOn(int wire, Token operand) {
    if (measured.get(wire)) {
      throw operand.error("a gate after a measurement of this wire: the file has no operator");
    }
    used.set(wire);
  }

  void reset(Operand wires, Token place) {
    for (int wire : wires.elements()) {
      if (used.get(wire) || measured.get(wire)) {
        throw wires
            .text()
            .error(
                "a reset after a gate or a measurement of this wire makes a program, not a circuit");
      }
      marks.inputs().mark(wire, Boundary.ZERO, place);
    }
  }

  /** Into no bits if they are null. */
  void measure(Operand wires, @Nullable Operand into, Registers bits, Token place) {
    int count = wires.elements().length;
    if (into != null && into.elements().length != count) {
      throw into.text().error("expected " + count + " bit(s), one for each qubit");
    }
    for (int i = 0; i < count; i++) {
      measured.set(wires.elements()[i]);
      String bit = into == null ? "" : bits.names.get(into.elements()[i]);
      measurements.add(new Layout.Measurement(wires.elements()[i], bit, place.line()));
    }
  }

  /** Takes the comments of a file that has been read to its end. */
  void layoutCommentsOf(QasmLexer in) {
    for (Token comment : in.layoutComments()) {
      StringTokenizer words = new StringTokenizer(comment.text().substring(2).strip());
      MarksBuilder.End end = words.nextToken().equals("i") ? marks.inputs() : marks.outputs();
      List<Integer> listed = new ArrayList<>();
      while (words.hasMoreTokens()) {
        listed.add(
            new Token(comment.source(), words.nextToken(), comment.offset(), comment.line())
                .natural());
      }
      end.list(listed, comment);
    }
  }

  Marks marks(int wires) {
    return marks.build(wires);
  }
}
