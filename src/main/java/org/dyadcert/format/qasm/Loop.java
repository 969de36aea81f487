package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/**
 * The head of a loop with constant bounds: its variable, and the values that it takes.
 *
 * <pre>
 * head = "for" [type] name "in" ("[" first ":" [step ":"] last "]" | "{" value {"," value} "}")
 * </pre>
 */
final class Loop {
  final Token variable;
  final long rounds;
  private final NumberType type;
  private final List<Expression.Constant> listed = new ArrayList<>();
  private long first;
  private long step = 1;

  /** Reads what follows the keyword. */
  Loop(QasmLexer in, Token keyword, Scope scope) {
    type =
        NumberType.startsAt(in.peek())
            ? NumberType.parse(in, in.take(), scope)
            : new NumberType(
                new Token(keyword.source(), "int", keyword.offset(), keyword.line()),
                OptionalInt.empty());
    variable = in.name();
    in.expect("in");
    if (in.accept("{")) {
      while (!in.peek().is("}") && (listed.isEmpty() || in.accept(",")) && !in.peek().is("}")) {
        listed.add(type.read(in, scope));
      }
      in.expect("}");
      rounds = listed.size();
      return;
    }
    in.expect("[");
    first = bound(in, scope);
    in.expect(":");
    long last = bound(in, scope);
    if (in.accept(":")) {
      step = last;
      last = bound(in, scope);
    }
    in.expect("]");
    if (step == 0) {
      throw in.since(keyword).error("the step of a range cannot be 0");
    }
    rounds = Math.max(0, Math.floorDiv(last - first, step) + 1);
  }

  private static int bound(QasmLexer in, Scope scope) {
    Token start = in.peek();
    int bound = ExpressionParser.integer(in, scope);
    if (Math.abs(bound) == Integer.MAX_VALUE) {
      throw in.since(start)
          .error("past the limit of " + (Integer.MAX_VALUE - 1) + " on a loop's bounds");
    }
    return bound;
  }

  Expression.Constant valueIn(long round) {
    return listed.isEmpty()
        ? type.holding(WrittenNumber.of(first + round * step), variable)
        : listed.get((int) round);
  }

  /** Passes over one statement or block, without reading what it says. */
  static void skipBody(QasmLexer in) {
    if (Directives.startsAt(in.peek())) {
      throw in.unexpected("a block, or a statement without an annotation");
    }
    int depth = 0;
    boolean inBlock = false;
    Token previous = in.peek();
    while (true) {
      if (Directives.startsAt(in.peek())
          && (previous.is(";") || previous.is("{") || previous.is("}"))) {
        in.takeLine();
        continue;
      }
      Token token = in.take();
      if (token.is("{") || token.is("[") || token.is("(")) {
        inBlock |= depth++ == 0 && token.is("{") && !previous.is("in");
      } else if (token.is("}") || token.is("]") || token.is(")")) {
        depth--;
      }
      if (depth < 0) {
        throw token.error("expected a statement");
      } else if (depth == 0 && (inBlock || token.is(";"))) {
        return;
      }
      previous = token;
    }
  }
}
