package org.dyadcert.format.qasm;

import java.util.List;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/** A modifier of a gate: "inv", "pow(k)", or "ctrl" or "negctrl" with or without a count. */
record Modifier(Token keyword, Expression argument) {
  static boolean isKeyword(Token name) {
    return name.is("inv") || name.is("pow") || name.is("ctrl") || name.is("negctrl");
  }

  /** The modifier that was read as a call, up to its "@". */
  static Modifier of(Token name, List<Call.Argument> arguments) {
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
