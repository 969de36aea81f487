package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * Some qubits, or some bits, by their numbers among all of their kind.
 *
 * @param broadcast whether a gate is repeated for each of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Operand(Token text, boolean quantum, int[] elements, boolean broadcast) {
  static String kind(boolean quantum) {
    return quantum ? "qubit" : "bit";
  }

  /** How often whole registers repeat a gate. */
  static int rounds(List<Operand> operands) {
    int rounds = -1;
    for (Operand operand : operands) {
      if (operand.broadcast && rounds >= 0 && rounds != operand.elements.length) {
        throw operand.text.error("registers in one gate must have one size, here " + rounds);
      }
      rounds = operand.broadcast ? operand.elements.length : rounds;
    }
    return rounds < 0 ? 1 : rounds;
  }

  /**
   * Reads the selections that follow a name, which stands for this. Ranges include their end.
   *
   * <pre>
   * selection = "[" (index | [index] ":" [step ":"] [index] | "{" index {"," index} "}") [","] "]"
   * </pre>
   */
  Operand selected(QasmLexer in, Token name, Scope scope) {
    Operand operand = new Operand(name, quantum, elements, broadcast);
    while (in.accept("[")) {
      operand = operand.selectedOnce(in, name, scope);
    }
    return operand;
  }

  private Operand selectedOnce(QasmLexer in, Token name, Scope scope) {
    boolean several = true;
    int[] chosen;
    if (in.accept("{")) {
      chosen = set(in, name, scope);
    } else {
      Integer first = in.peek().is(":") ? null : ExpressionParser.integer(in, scope);
      if (first == null || in.peek().is(":")) {
        chosen = range(in, name, scope, first);
      } else {
        chosen = new int[] {elements[place(first, in, name, scope)]};
        several = false;
      }
    }
    in.accept(",");
    in.expect("]");
    if (chosen.length == 0) {
      throw in.since(name).error("this selects nothing");
    }
    return new Operand(in.since(name), quantum, chosen, several);
  }

  private int[] set(QasmLexer in, Token name, Scope scope) {
    List<Integer> chosen = new ArrayList<>();
    while (!in.peek().is("}")) {
      chosen.add(elements[place(ExpressionParser.integer(in, scope), in, name, scope)]);
      if (!in.accept(",")) {
        break;
      }
    }
    in.expect("}");
    return ArrayUtils.toPrimitive(chosen.toArray(new Integer[0]));
  }

  private int[] range(QasmLexer in, Token name, Scope scope, @Nullable Integer first) {
    in.expect(":");
    Integer last = bound(in, scope);
    int step = 1;
    if (in.accept(":")) {
      step = last == null ? 1 : last;
      last = bound(in, scope);
    }
    if (step == 0) {
      throw in.since(name).error("the step of a range cannot be 0");
    }
    int top = elements.length - 1;
    int from = first != null ? place(first, in, name, scope) : step > 0 ? 0 : top;
    int to = last != null ? place(last, in, name, scope) : step > 0 ? top : 0;
    int[] chosen = new int[Math.max(0, Math.floorDiv(to - from, step) + 1)];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = elements[from + i * step];
    }
    return chosen;
  }

  private static @Nullable Integer bound(QasmLexer in, Scope scope) {
    return in.peek().is(":") || in.peek().is("]") ? null : ExpressionParser.integer(in, scope);
  }

  /** In version 3 a negative index counts from the end. */
  private int place(int index, QasmLexer in, Token name, Scope scope) {
    int place = index < 0 && scope.dialect.usesVersion3() ? elements.length + index : index;
    if (place < 0 || place >= elements.length) {
      in.accept("]");
      throw in.since(name)
          .error(
              "out of range: "
                  + text.text()
                  + " has "
                  + elements.length
                  + " "
                  + kind(quantum)
                  + "(s), counted from 0");
    }
    return place;
  }
}
