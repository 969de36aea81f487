package org.dyadcert.format.qasm;

import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads declarations. Nothing can be assigned to later, so every variable is a constant.
 *
 * <pre>
 * declaration = ("qreg" | "creg") name [size] | "qubit" [size] name
 *             | ["output"] "bit" [size] name ["=" (literal | "measure" operand)]
 *             | ["const" | "input"] type name ["=" expression]
 *             | ("duration" | "stretch") name ["=" time] | "let" name "=" operands
 * </pre>
 */
final class Declarations {
  private final Registers qubits;
  private final Registers bits;
  private @Nullable Token bitsNotZero;

  Declarations(Registers qubits, Registers bits) {
    this.qubits = qubits;
    this.bits = bits;
  }

  static boolean startsAt(Token first) {
    return switch (first.text()) {
      case "qreg",
          "creg",
          "qubit",
          "bit",
          "let",
          "const",
          "input",
          "output",
          "duration",
          "stretch" ->
          true;
      default -> NumberType.startsAt(first);
    };
  }

  /** The scope, which must be the file's own. */
  static Scope outermost(Scope scope, Token keyword) {
    if (scope.depth > 0) {
      throw keyword.error("this cannot stand inside a block or a loop");
    }
    return scope;
  }

  /**
   * Reads the one that starts with a keyword that was already taken.
   *
   * @return the new bits if they are measured into, and then the qubits are still to be read
   */
  @Nullable Operand read(QasmLexer in, Token first, Scope scope) {
    Token keyword =
        first.is("const") || first.is("input") || first.is("output") ? in.name() : first;
    switch (keyword.text()) {
      case "qreg", "creg" ->
          (keyword.is("qreg") ? qubits : bits)
              .declare(in.name(), NumberType.size(in, scope), outermost(scope, keyword));
      case "qubit", "bit" -> {
        OptionalInt size = NumberType.size(in, scope);
        Token name = in.name();
        (keyword.is("qubit") ? qubits : bits).declare(name, size, outermost(scope, keyword));
        if (keyword.is("bit") && in.accept("=")) {
          if (in.accept("measure")) {
            return scope.operandOf(name);
          }
          startValue(in.take(), name);
        }
      }
      case "let" -> {
        Token name = in.name();
        in.expect("=");
        scope.declare(name, (scope.namesBits(in.peek()) ? bits : qubits).joined(in, name, scope));
      }
      case "duration", "stretch" -> {
        Token name = in.name();
        scope.declare(name, new Expression.Symbol(name));
        boolean valued = in.accept("=");
        while (valued && !in.peek().is(";") && in.peek().line() == name.line()) {
          in.take();
        }
      }
      default -> {
        NumberType type = NumberType.parse(in, keyword, scope);
        Token name = in.name();
        scope.declare(name, in.accept("=") ? type.read(in, scope) : new Expression.Symbol(name));
      }
    }
    return null;
  }

  private void startValue(Token literal, Token name) {
    String digits = StringUtils.strip(literal.text(), "\"'");
    if (!literal.is("true")
        && !literal.is("false")
        && !StringUtils.containsOnly(digits, "0123456789_b")) {
      throw literal.error("expected \"measure\", or bits such as \"01\"");
    } else if (bitsNotZero == null
        && !literal.is("false")
        && !StringUtils.containsOnly(digits, "0_b")) {
      bitsNotZero = name;
    }
  }

  void addNote(String prefix, List<String> notes) {
    if (bitsNotZero != null) {
      notes.add(
          prefix
              + "dropped the start values of bits, the first at line "
              + bitsNotZero.line()
              + "; only measured bits count");
    }
  }
}
