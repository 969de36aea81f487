package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * A gate call up to its operands.
 *
 * <pre>
 * call     = {modifier "@"} name ["(" [expression {"," expression}] ")"]
 * modifier = "inv" | "pow" "(" expression ")" | ("ctrl" | "negctrl") ["(" expression ")"]
 * </pre>
 *
 * @param definition the file's definition of the name, as it stood at the call
 */
record QasmCall(
    List<Argument> modifiers,
    Token name,
    List<Argument> arguments,
    QasmGates.@Nullable Definition definition) {

  /** An expression with the text to blame: its own, or its modifier's. */
  record Argument(Token text, @Nullable Expression expression) {
    WrittenNumber value(List<WrittenNumber> parameters) {
      return expression == null ? WrittenNumber.of(1) : expression.value(parameters);
    }
  }

  private static final Set<String> MODIFIERS = Set.of("inv", "pow", "ctrl", "negctrl");

  /** Reads the call that starts with a name that was already taken. */
  static QasmCall parse(QasmLexer in, Token first, List<String> parameters, QasmGates gates) {
    List<Argument> modifiers = new ArrayList<>();
    Token name = first;
    while (true) {
      List<Argument> arguments = arguments(in, parameters);
      if (!in.accept("@")) {
        return new QasmCall(modifiers, name, arguments, gates.definitionOf(name));
      }
      int most = name.is("inv") ? 0 : 1;
      if (!MODIFIERS.contains(name.text())
          || arguments.size() > most
          || (name.is("pow") && arguments.isEmpty())) {
        throw name.error("expected a modifier: ctrl, ctrl(n), negctrl, negctrl(n), inv or pow(k)");
      }
      modifiers.add(new Argument(name, arguments.isEmpty() ? null : arguments.get(0).expression()));
      name = in.name();
    }
  }

  private static List<Argument> arguments(QasmLexer in, List<String> parameters) {
    if (!in.accept("(") || in.accept(")")) {
      return List.of();
    }
    List<Argument> arguments = new ArrayList<>();
    do {
      Token start = in.peek();
      Expression expression = Expression.parse(in, parameters);
      arguments.add(new Argument(in.since(start), expression));
    } while (in.accept(","));
    in.expect(")");
    return arguments;
  }
}
