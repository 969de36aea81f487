package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.io.Token;

/**
 * A gate call up to its operands.
 *
 * <pre>
 * call = {modifier "@"} name ["(" {expression [","]} ")"]
 * </pre>
 *
 * @param definitions the file's definitions of the name, as they stood at the call
 */
record Call(
    List<Modifier> modifiers,
    Token name,
    List<Argument> arguments,
    List<Definitions.Definition> definitions) {
  /** An expression with its text. */
  record Argument(Token text, Expression expression) {}

  /** Reads the call that starts with a name that was already taken. */
  static Call parse(QasmLexer in, Token first, Scope scope, Definitions definitions) {
    List<Modifier> modifiers = new ArrayList<>();
    Token name = first;
    while (true) {
      List<Argument> arguments = arguments(in, scope, name.is("ctrl") || name.is("negctrl"));
      if (!in.accept("@")) {
        return new Call(modifiers, name, arguments, definitions.of(name));
      }
      modifiers.add(Modifier.of(name, arguments));
      name = in.name();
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
