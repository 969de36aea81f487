package org.dyadcert.format.qasm;

import java.math.BigInteger;
import java.util.List;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/** An OpenQASM expression, whose value depends on the parameters of the enclosing definition. */
sealed interface Expression {
  WrittenNumber value(List<WrittenNumber> parameters);

  /** Whether its type is an integer's, which changes what version 3's operators do. */
  boolean isInteger();

  /** A literal, or a name that stands for a value. */
  record Constant(WrittenNumber number, boolean isInteger) implements Expression {
    @Override
    public WrittenNumber value(List<WrittenNumber> parameters) {
      return number;
    }
  }

  /** A parameter of the definition, by its place. */
  record Parameter(int place) implements Expression {
    @Override
    public WrittenNumber value(List<WrittenNumber> parameters) {
      return parameters.get(place);
    }

    @Override
    public boolean isInteger() {
      return false;
    }
  }

  /** A variable that the file gives no value. It is refused only where a gate needs one. */
  record Symbol(Token name) implements Expression {
    @Override
    public WrittenNumber value(List<WrittenNumber> parameters) {
      throw name.error("this is symbolic: the file gives it no value; bind it before exporting");
    }

    @Override
    public boolean isInteger() {
      return false;
    }
  }

  /** What "/" does to two integers that leave a remainder. */
  enum Division {
    /** Version 2 has only real numbers. */
    EXACT,
    /** Where a whole number is needed, as in an index. */
    TRUNCATED,
    /** In version 3's angles and powers, which tools read in both ways. */
    DISPUTED
  }

  /** An operator with its right operand. The sign is the token's, but "**" for any power. */
  record Step(String sign, Token token, Expression operand) {}

  /** Operators of one precedence. They are kept flat, so that a long sum needs no deep stack. */
  record Chain(Expression first, List<Step> steps, Division division, boolean isInteger)
      implements Expression {
    static Chain of(Expression first, List<Step> steps, Division division) {
      boolean integer = first.isInteger();
      for (Step step : steps) {
        integer &= step.operand.isInteger();
      }
      return new Chain(first, steps, division, integer);
    }

    @Override
    public WrittenNumber value(List<WrittenNumber> parameters) {
      WrittenNumber total = first.value(parameters);
      boolean integers = first.isInteger();
      for (Step step : steps) {
        WrittenNumber other = step.operand.value(parameters);
        integers &= step.operand.isInteger();
        total =
            switch (step.sign) {
              case "+" -> total.plus(other);
              case "-" -> total.plus(other.negate());
              case "*" -> total.times(other);
              case "/" -> quotient(total, other, integers, step.token);
              case "**" -> total.toThe(other);
              default -> onIntegers(total, other, integers, step.token);
            };
      }
      return total;
    }

    private WrittenNumber quotient(
        WrittenNumber top, WrittenNumber bottom, boolean integers, Token sign) {
      WrittenNumber exact = top.times(bottom.reciprocal());
      if (!integers
          || division == Division.EXACT
          || !exact.isKnown()
          || exact.asInteger().isPresent()) {
        return exact;
      } else if (division == Division.TRUNCATED) {
        return onIntegers(top, bottom, true, sign);
      }
      throw sign.error(
          "OpenQASM 3 drops the remainder of two integers, and most tools do not;"
              + " write a decimal, as in 1.0/2, or put pi first");
    }

    private static WrittenNumber onIntegers(
        WrittenNumber left, WrittenNumber right, boolean integers, Token sign) {
      if (!left.isKnown() || !right.isKnown()) {
        return WrittenNumber.UNKNOWN;
      } else if (!integers || left.asInteger().isEmpty() || right.asInteger().isEmpty()) {
        throw sign.error(
            sign.is("^")
                ? "in OpenQASM 3 this is the XOR of two integers; a power is written **"
                : "this operator takes two integers");
      }
      BigInteger a = left.asInteger().get();
      BigInteger b = right.asInteger().get();
      if (a.signum() < 0 || b.signum() < 0) {
        throw sign.error("tools disagree on what this operator does to negative integers");
      }
      WrittenNumber scale = WrittenNumber.of(2).toThe(right);
      return switch (sign.text()) {
        case "/" -> WrittenNumber.of(a.divide(b));
        case "%" -> b.signum() == 0 ? WrittenNumber.UNKNOWN : WrittenNumber.of(a.mod(b));
        case "<<" -> left.times(scale);
        case ">>" -> scale.isKnown() ? WrittenNumber.of(a.shiftRight(b.intValue())) : scale;
        case "&" -> WrittenNumber.of(a.and(b));
        case "^" -> WrittenNumber.of(a.xor(b));
        default -> WrittenNumber.of(a.or(b));
      };
    }
  }
}
