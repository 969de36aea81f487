package org.dyadcert.format.qasm;

import java.util.HashMap;
import java.util.Map;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** What the names of a block stand for: registers, aliases, constants and parameters. */
final class Scope {
  final Dialect dialect;
  final int depth;
  private final @Nullable Scope outer;
  private final Map<String, Expression> values = new HashMap<>();
  private final Map<String, Operand> operands = new HashMap<>();
  private boolean used;

  /** The scope of a whole file. */
  Scope(Dialect dialect) {
    this.dialect = dialect;
    this.outer = null;
    this.depth = 0;
  }

  /** The scope of a block, a loop or a definition that starts at a token. */
  Scope(Scope outer, Token start) {
    this.dialect = outer.dialect;
    this.outer = outer;
    this.depth = outer.depth + 1;
    if (depth > Limits.NESTING) {
      throw start.error("past the limit of " + Limits.NESTING + " on nesting");
    }
  }

  void declare(Token name, Expression value) {
    requireNew(name);
    values.put(name.text(), value);
  }

  void declare(Token name, Operand operand) {
    requireNew(name);
    operands.put(name.text(), operand);
  }

  private void requireNew(Token name) {
    if (declares(name)) {
      throw name.error("this name is declared twice");
    }
  }

  private boolean declares(Token name) {
    return values.containsKey(name.text()) || operands.containsKey(name.text());
  }

  private Scope nearest(Token name) {
    return outer == null || declares(name) ? this : outer.nearest(name);
  }

  @Nullable Expression valueOf(Token name) {
    Scope scope = nearest(name);
    Expression value = scope.values.get(name.text());
    scope.used |= value != null;
    return value instanceof Expression.Symbol ? new Expression.Symbol(name) : value;
  }

  /** Whether any of this scope's own values was looked up. */
  boolean wasUsed() {
    return used;
  }

  @Nullable Operand operandOf(Token name) {
    return nearest(name).operands.get(name.text());
  }

  boolean namesQubits(Token name) {
    Operand operand = operandOf(name);
    return operand == null ? name.text().startsWith("$") : operand.quantum();
  }

  boolean namesBits(Token name) {
    Operand operand = operandOf(name);
    return operand != null && !operand.quantum();
  }
}
