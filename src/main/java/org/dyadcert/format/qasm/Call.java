package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/**
 * A gate call up to its operands.
 *
 * <pre>
 * call = {modifier "@"} name ["(" {expression [","]} ")"]
 * </pre>
 *
 * @param defined whether the file had defined the name before the call
 */
record Call(List<Modifier> modifiers, Token name, List<Argument> arguments, boolean defined) {
  /** An expression with its text. */
  record Argument(Token text, Expression expression) {}

  /** A modifier of a gate: "inv", "pow(k)", or "ctrl" or "negctrl" with or without a count. */
  record Modifier(Token keyword, Expression argument) {
    static boolean isKeyword(Token name) {
      return name.is("inv") || name.is("pow") || name.is("ctrl") || name.is("negctrl");
    }

    /** The modifier that was read as a call, up to its "@". */
    static Modifier of(Token name, List<Argument> arguments) {
      int least = name.is("pow") ? 1 : 0;
      int most = name.is("inv") ? 0 : 1;
      if (!isKeyword(name) || arguments.size() < least || arguments.size() > most) {
        throw name.error("expected a modifier: ctrl, ctrl(n), negctrl, negctrl(n), inv or pow(k)");
      }
      return new Modifier(
          name,
          arguments.isEmpty()
              ? new Expression.Constant(WrittenNumber.of(name.is("inv") ? -1 : 1), true)
              : arguments.get(0).expression());
    }

    boolean isPower() {
      return keyword.is("pow") || keyword.is("inv");
    }
  }

  /** Reads the call that starts with a name that was already taken. */
  static Call parse(QasmLexer in, Token first, Scope scope, Definitions definitions) {
    List<Modifier> modifiers = new ArrayList<>();
    Token name = in.gateName(first);
    while (true) {
      List<Argument> arguments = arguments(in, scope, name.is("ctrl") || name.is("negctrl"));
      if (!in.accept("@")) {
        return new Call(modifiers, name, arguments, definitions.has(name));
      }
      modifiers.add(Modifier.of(name, arguments));
      name = in.gateName(in.name());
    }
  }

  private static List<Argument> arguments(QasmLexer in, Scope scope, boolean whole) {
    if (!in.accept("(") || in.accept(")")) {
      return List.of();
    }
    List<Argument> arguments = new ArrayList<>();
    do {
      Token start = in.peek();
      Expression expression =
          whole ? ExpressionParser.whole(in, scope) : ExpressionParser.real(in, scope);
      arguments.add(new Argument(in.since(start), expression));
    } while (in.accept(",") && !in.peek().is(")"));
    in.expect(")");
    return arguments;
  }
}
