package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/** The registers of qubits, or of bits, that an OpenQASM file declares, joined in that order. */
final class QasmRegisters {
  /**
   * The elements that an operand names.
   *
   * @param broadcast whether a gate is repeated for each of them
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Operand(Token text, int[] elements, boolean broadcast) {}

  private record Placed(Layout.Register register, int start) {}

  private final String element;
  private final Map<String, Placed> byName = new HashMap<>();
  private final List<Layout.Register> registers = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** The element is "qubit" or "bit". */
  QasmRegisters(String element) {
    this.element = element;
  }

  boolean has(Token name) {
    return byName.containsKey(name.text());
  }

  List<Layout.Register> registers() {
    return registers;
  }

  List<String> names() {
    return names;
  }

  /** With no size, it is a single element. */
  void declare(Token name, @Nullable Token size) {
    int count = size == null ? 1 : size.natural();
    Token blamed = size == null ? name : size;
    GateCollector.requireWidth((long) names.size() + count, blamed);
    if (count == 0) {
      throw blamed.error("a register cannot be empty");
    }
    if (registers.isEmpty() && !names.isEmpty()) {
      throw name.error("a file that uses physical qubits, such as $0, cannot declare others");
    }
    Layout.Register register = new Layout.Register(name.text(), count, size == null);
    byName.put(name.text(), new Placed(register, names.size()));
    registers.add(register);
    for (int index = 0; index < count; index++) {
      names.add(register.element(index));
    }
  }

  /**
   * Reads the operand that starts with a name that was already taken.
   *
   * <pre>
   * operand = "$" number | name ["[" (index | index ":" index | "{" index {"," index} "}") "]"]
   * </pre>
   */
  Operand operand(QasmLexer in, Token name, boolean qasm3) {
    if (name.text().startsWith("$") && registers.isEmpty() && element.equals("qubit")) {
      int wire = name.part(1, name.text().length()).natural();
      GateCollector.requireWidth(wire + 1L, name);
      while (names.size() <= wire) {
        names.add("$" + names.size());
      }
      return new Operand(name, new int[] {wire}, false);
    }
    Placed placed = byName.get(name.text());
    if (placed == null) {
      throw name.error("no such register of " + element + "s is declared");
    }
    if (!in.accept("[")) {
      return new Operand(
          name,
          range(placed.start, placed.start + placed.register.size() - 1),
          !placed.register.single());
    }
    boolean listed = in.accept("{");
    int[] elements = {index(in, name, placed, qasm3)};
    boolean ranged = !listed && in.accept(":");
    if (ranged) {
      elements = range(elements[0], index(in, name, placed, qasm3));
    } else if (listed) {
      while (in.accept(",") && elements.length <= placed.register.size()) {
        elements = ArrayUtils.add(elements, index(in, name, placed, qasm3));
      }
      in.expect("}");
    }
    in.expect("]");
    if (elements.length == 0) {
      throw in.since(name).error("this range is empty");
    }
    return new Operand(in.since(name), elements, listed || ranged);
  }

  private int index(QasmLexer in, Token name, Placed placed, boolean qasm3) {
    int size = placed.register.size();
    boolean fromEnd = qasm3 && in.accept("-");
    int written = in.take().natural();
    int index = fromEnd && written > 0 ? size - written : written;
    if (index < 0 || index >= size) {
      in.accept("]");
      throw in.since(name)
          .error(
              "out of range: "
                  + name.text()
                  + " has "
                  + size
                  + " "
                  + element
                  + "(s), counted from 0");
    }
    return placed.start + index;
  }

  private static int[] range(int first, int last) {
    int[] elements = new int[Math.max(0, last - first + 1)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = first + i;
    }
    return elements;
  }
}
