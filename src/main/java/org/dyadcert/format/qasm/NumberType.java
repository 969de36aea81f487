package org.dyadcert.format.qasm;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/**
 * The type of a constant or of a loop's variable, such as {@code uint[8]}. A value that the type
 * would change is refused, because tools disagree on how it wraps or rounds.
 */
record NumberType(Token keyword, OptionalInt bits) {
  private static final int MAX_BITS = 512;

  static boolean startsAt(Token token) {
    return token.is("int") || token.is("uint") || token.is("float") || token.is("angle");
  }

  /** Reads the size, if any, after a keyword that was already taken. */
  static NumberType parse(QasmLexer in, Token keyword, Scope scope) {
    if (!startsAt(keyword)) {
      throw keyword.error("expected the type int, uint, float or angle");
    }
    return new NumberType(keyword, size(in, scope));
  }

  /** Reads a size in brackets, if one follows. */
  static OptionalInt size(QasmLexer in, Scope scope) {
    if (!in.accept("[")) {
      return OptionalInt.empty();
    }
    Token start = in.peek();
    int size = ExpressionParser.integer(in, scope);
    if (size < 0) {
      throw in.since(start).error("a size cannot be negative");
    }
    in.expect("]");
    return OptionalInt.of(size);
  }

  private boolean isInteger() {
    return keyword.is("int") || keyword.is("uint");
  }

  /** Reads a value of this type. */
  Expression.Constant read(QasmLexer in, Scope scope) {
    Token start = in.peek();
    Expression expression =
        isInteger() ? ExpressionParser.whole(in, scope) : ExpressionParser.real(in, scope);
    return holding(expression.value(List.of()), in.since(start));
  }

  Expression.Constant holding(WrittenNumber value, Token text) {
    if (!holds(value)) {
      throw text.error(
          "the type "
              + keyword.text()
              + (bits.isPresent() ? "[" + bits.getAsInt() + "]" : "")
              + " cannot hold this value exactly"
              + (keyword.is("angle") ? "; an angle is from 0 and below 2*pi, so use float" : ""));
    }
    return new Expression.Constant(value, isInteger());
  }

  private boolean holds(WrittenNumber value) {
    int size = Math.min(bits.orElse(MAX_BITS), MAX_BITS);
    if (keyword.is("float")) {
      return true;
    } else if (keyword.is("angle") && bits.isEmpty()) {
      return value.roughly() >= 0 && value.roughly() < 2 * Math.PI;
    }
    WrittenNumber unit =
        isInteger()
            ? WrittenNumber.of(1)
            : WrittenNumber.PI.times(WrittenNumber.of(2).toThe(WrittenNumber.of(1L - size)));
    Optional<BigInteger> units = value.times(unit.reciprocal()).asInteger();
    return units.isPresent()
        && (keyword.is("int")
            ? units.get().bitLength() < size
            : units.get().signum() >= 0 && units.get().bitLength() <= size);
  }
}
