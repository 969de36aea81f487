package org.dyadcert.format.revlib;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.io.Token;

/** The wires that a .qc, .tfc or .real file declares, and gates on them. */
final class NamedWires {
  private final Map<String, Integer> places = new LinkedHashMap<>();

  NamedWires(List<Token> names) {
    for (Token name : names) {
      GateCollector.requireWidth(places.size() + 1, name);
      String bare = Lines.unquoted(name.text());
      if (name.is("(") || name.is(")") || bare.isEmpty()) {
        throw name.error("expected the name of a wire");
      } else if (name.text().startsWith("\"") && name.is(bare)) {
        throw name.error("a quote must close at the end of its name");
      } else if (places.put(bare, places.size()) != null) {
        throw name.error("this wire is declared twice");
      }
    }
  }

  List<String> names() {
    return List.copyOf(places.keySet());
  }

  int size() {
    return places.size();
  }

  int placeOf(Token name) {
    Integer place = places.get(Lines.unquoted(name.text()));
    if (place == null) {
      throw name.error("no such wire is declared");
    }
    return place;
  }

  /** The operation on the last operands, under the others. {@code a'} or {@code -a} fires on 0. */
  Operation.Use use(Operation operation, Token gate, List<Token> operands, int power) {
    if (operands.size() < operation.arity) {
      throw gate.error(
          "expected " + operation.arity + " or more operands, and found " + operands.size());
    }
    int[] wires = new int[operands.size()];
    boolean[] values = new boolean[wires.length];
    for (int i = 0; i < wires.length; i++) {
      Token operand = operands.get(i);
      Token name = withoutMark(operand);
      wires[i] = placeOf(name);
      values[i] = name.text().length() == operand.text().length();
      if (!values[i] && i >= wires.length - operation.arity) {
        throw operand.error("only a control can be negative");
      }
    }
    GateCollector.requireDistinct(wires, operands);
    return new Operation.Use(
        operation, Arrays.copyOf(values, wires.length - operation.arity), wires, power);
  }

  private Token withoutMark(Token operand) {
    String text = operand.text();
    Token bare = operand;
    if (!Lines.unquoted(text).equals(text)) {
      return operand;
    } else if (text.length() > 1 && text.endsWith("'")) {
      bare = operand.part(0, text.length() - 1);
    } else if (text.length() > 1 && text.startsWith("-")) {
      bare = operand.part(1, text.length());
    } else {
      return operand;
    }
    if (places.containsKey(text) && places.containsKey(bare.text())) {
      throw operand.error(
          "this could be a wire, or a negative control on another; rename the wire");
    }
    return places.containsKey(text) ? operand : bare;
  }

  /** The length of a gate's name without the number at its end. */
  static int lettersOf(String name) {
    int end = name.length();
    while (end > 0 && Token.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return end;
  }
}
