package org.dyadcert.format.qasm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.format.qasm.Expression.Chain;
import org.dyadcert.format.qasm.Expression.Constant;
import org.dyadcert.format.qasm.Expression.Division;
import org.dyadcert.format.qasm.Expression.Step;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/**
 * Reads expressions. A power is "**", and in version 2 also "^", which in version 3 is XOR.
 *
 * <pre>
 * expression = unary {operator unary}, by precedence: | ^ &amp; (&lt;&lt; &gt;&gt;) (+ -) (* / %)
 * unary      = ("-" | "+") unary | atom [power unary]
 * atom       = number | name | function "(" expression {"," expression} ")" | "(" expression ")"
 * </pre>
 */
final class ExpressionParser {
  private static final int NO_OPERATOR = -1;

  private final QasmLexer in;
  private final Scope scope;
  private final Division division;

  private ExpressionParser(QasmLexer in, Scope scope, Division inVersion3) {
    this.in = in;
    this.scope = scope;
    this.division =
        scope.dialect.version3 || inVersion3 == Division.TRUNCATED ? inVersion3 : Division.EXACT;
  }

  /** An angle, or another number that need not be whole. */
  static Expression real(QasmLexer in, Scope scope) {
    return new ExpressionParser(in, scope, Division.DISPUTED).binary(0, 0);
  }

  /** A size, an index or a count. */
  static Expression whole(QasmLexer in, Scope scope) {
    return new ExpressionParser(in, scope, Division.TRUNCATED).binary(0, 0);
  }

  /** The value of a whole number outside definitions. One too large counts as the largest int. */
  static int integer(QasmLexer in, Scope scope) {
    if (in.atPlainIndex()) {
      return in.take().natural();
    }
    Token start = in.peek();
    WrittenNumber value = whole(in, scope).value(List.of());
    return clamped(value, in.since(start));
  }

  static int clamped(WrittenNumber value, Token text) {
    Optional<BigInteger> whole = value.asInteger();
    if (whole.isEmpty()) {
      throw text.error(
          "expected a whole number of at most " + WrittenNumber.MAX_DIGITS + " digits");
    }
    return whole.get().abs().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue()
        * whole.get().signum();
  }

  static boolean isOperator(Token token) {
    return precedence(token) != NO_OPERATOR;
  }

  private static int precedence(Token token) {
    return switch (token.text()) {
      case "|" -> 0;
      case "^" -> 1;
      case "&" -> 2;
      case "<<", ">>" -> 3;
      case "+", "-" -> 4;
      case "*", "/", "%" -> 5;
      default -> NO_OPERATOR;
    };
  }

  private Expression binary(int least, int depth) {
    Expression left = unary(depth);
    for (int level = precedence(in.peek()); level >= least; level = precedence(in.peek())) {
      List<Step> steps = new ArrayList<>();
      while (precedence(in.peek()) == level) {
        Token sign = in.take();
        steps.add(new Step(sign.text(), sign, binary(level + 1, depth)));
      }
      left = Chain.of(left, steps, division);
    }
    return left;
  }

  private Expression unary(int depth) {
    if (depth > Limits.NESTING) {
      throw in.peek().error("past the limit of " + Limits.NESTING + " on nesting");
    }
    Expression left;
    String sign = in.peek().text();
    if (sign.equals("-") || sign.equals("+")) {
      left = new Constant(WrittenNumber.of(0), true);
    } else {
      left = atom(depth);
      if (!in.peek().is("**") && (scope.dialect.version3 || !in.peek().is("^"))) {
        return left;
      }
      sign = "**";
    }
    Token token = in.take();
    return Chain.of(left, List.of(new Step(sign, token, unary(depth + 1))), division);
  }

  private Expression atom(int depth) {
    if (in.accept("(")) {
      Expression inner = binary(0, depth + 1);
      in.expect(")");
      return inner;
    } else if (!in.atName()) {
      return literal(in.take());
    }
    Token name = in.take();
    Expression known = scope.valueOf(name);
    if (known != null) {
      return known;
    } else if (in.accept("(")) {
      return function(name, depth);
    }
    return switch (name.text()) {
      case "pi", "π" -> new Constant(WrittenNumber.PI, false);
      case "tau", "τ" -> new Constant(WrittenNumber.PI.times(WrittenNumber.of(2)), false);
      case "euler", "ℇ" -> new Constant(WrittenNumber.UNKNOWN, false);
      default ->
          throw name.error(
              "expected a number, pi, a parameter or a constant; a symbolic value must be bound"
                  + " before exporting");
    };
  }

  /** No function has an exact value here but the cast to a real number. */
  private Expression function(Token name, int depth) {
    Expression argument = binary(0, depth + 1);
    if (name.is("float") && in.accept(")")) {
      return new Chain(argument, List.of(), division, false);
    }
    while (in.accept(",")) {
      binary(0, depth + 1);
    }
    in.expect(")");
    return new Constant(WrittenNumber.UNKNOWN, false);
  }

  private static Constant literal(Token token) {
    String text = token.lowerCase().replace("_", "");
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : text.startsWith("0b") ? 2 : 10;
    Optional<WrittenNumber> number =
        radix == 10 ? WrittenNumber.parse(text) : WrittenNumber.parse(text.substring(2), radix);
    if (number.isEmpty()) {
      throw token.error("expected a number, pi or a parameter");
    }
    return new Constant(number.get(), radix != 10 || (!text.contains(".") && !text.contains("e")));
  }
}
