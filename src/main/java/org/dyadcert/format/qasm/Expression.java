package org.dyadcert.format.qasm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/** An OpenQASM expression, whose value depends on the parameters of the enclosing definition. */
interface Expression {
  WrittenNumber value(List<WrittenNumber> parameters);

  /**
   * Reads one, by this grammar.
   *
   * <pre>
   * sum     = product {("+" | "-") product}
   * product = unary {("*" | "/") unary}
   * unary   = ("-" | "+") unary | atom [("^" | "**") unary]
   * atom    = number | "pi" | "tau" | parameter | function "(" sum ")" | "(" sum ")"
   * </pre>
   */
  static Expression parse(QasmLexer in, List<String> parameters) {
    return chain(in, parameters, 0, true);
  }

  /** A sum or a product. It is kept flat, so that a long one needs no deep stack. */
  private static Expression chain(QasmLexer in, List<String> names, int depth, boolean sum) {
    List<Expression> terms = new ArrayList<>();
    BitSet inverted = new BitSet();
    String inverse = sum ? "-" : "/";
    do {
      terms.add(sum ? chain(in, names, depth, false) : unary(in, names, depth));
      inverted.set(terms.size(), in.peek().is(inverse));
    } while (in.accept(inverse) || in.accept(sum ? "+" : "*"));
    return values -> {
      WrittenNumber total = terms.get(0).value(values);
      for (int i = 1; i < terms.size(); i++) {
        WrittenNumber term = terms.get(i).value(values);
        total =
            sum
                ? total.plus(inverted.get(i) ? term.times(WrittenNumber.of(-1)) : term)
                : total.times(inverted.get(i) ? term.reciprocal() : term);
      }
      return total;
    };
  }

  private static Expression unary(QasmLexer in, List<String> names, int depth) {
    if (depth > Limits.NESTING) {
      throw in.peek().error("past the limit of " + Limits.NESTING + " on nesting");
    }
    if (in.peek().is("-") || in.peek().is("+")) {
      WrittenNumber sign = WrittenNumber.of(in.take().is("-") ? -1 : 1);
      Expression operand = unary(in, names, depth + 1);
      return values -> operand.value(values).times(sign);
    }
    Expression base = atom(in, names, depth);
    if (!in.accept("^") && !in.accept("**")) {
      return base;
    }
    Expression exponent = unary(in, names, depth + 1);
    return values -> base.value(values).toThe(exponent.value(values));
  }

  private static Expression atom(QasmLexer in, List<String> names, int depth) {
    if (in.accept("(")) {
      Expression inner = chain(in, names, depth + 1, true);
      in.expect(")");
      return inner;
    }
    boolean named = in.atName();
    Token token = in.take();
    int place = names.indexOf(token.text());
    if (place >= 0) {
      return values -> values.get(place);
    }
    if (named && in.peek().is("(")) {
      atom(in, names, depth + 1);
      return values -> WrittenNumber.UNKNOWN;
    }
    WrittenNumber constant = constant(token);
    return values -> constant;
  }

  private static WrittenNumber constant(Token token) {
    if (token.is("pi") || token.is("π")) {
      return WrittenNumber.PI;
    } else if (token.is("tau") || token.is("τ")) {
      return WrittenNumber.PI.times(WrittenNumber.of(2));
    }
    try {
      return token.text().length() > 300
          ? WrittenNumber.UNKNOWN
          : WrittenNumber.of(new BigDecimal(token.text()));
    } catch (NumberFormatException e) {
      throw token.error("expected a number, pi or a parameter");
    }
  }
}
