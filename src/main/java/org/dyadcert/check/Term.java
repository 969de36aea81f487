package org.dyadcert.check;

import static java.util.Arrays.binarySearch;
import static org.dyadcert.check.RejectedException.need;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.check.Rejection.Reason;

/** A letter of a word, or a gate of a circuit: a name, and numbers in square brackets. */
final class Term {
  static final int NO_TARGET = -1;

  final String name;

  /** A letter's indices or a gate's controls. They increase in any term that is well formed. */
  final int[] numbers;

  /** The wire that an h or an x writes, which is spelled last. */
  final int target;

  /** A bit for each number, modulo 64. Terms whose masks do not meet have nothing in common. */
  long mask;

  Term(String name, int target, int... numbers) {
    this.name = name;
    this.target = target;
    this.numbers = numbers;
    mask = target < 0 ? 0 : 1L << target;
    for (int number : numbers) {
      mask |= 1L << number;
    }
  }

  /** Reads terms with single spaces. Only a term's one exact spelling passes. */
  static List<Term> parse(String text, Reason reason) throws RejectedException {
    List<Term> terms = new ArrayList<>();
    for (String spelling : split(text)) {
      Term term = read(spelling, List.of());
      need(term.toString().equals(spelling), reason, "NAME[plain numbers]", '"' + spelling + '"');
      terms.add(term);
    }
    return terms;
  }

  static String[] split(String text) {
    return text.isEmpty() ? new String[0] : text.split(" ", -1);
  }

  /** Is lenient. If there are variables, the i-th stands for the number i. */
  static Term read(String spelling, List<String> variables) {
    String[] parts = spelling.replace("[]", "").replace("]", "").replace('[', ',').split(",", -1);
    int[] all = new int[parts.length - 1];
    for (int i = 1; i < parts.length; i++) {
      all[i - 1] = variables.isEmpty() ? Numbers.read(parts[i]) : variables.indexOf(parts[i]) + 1;
    }
    int count = parts[0].equals("h") || parts[0].equals("x") ? all.length - 1 : all.length;
    int target = 0 <= count && count < all.length ? all[count] : NO_TARGET;
    return new Term(parts[0].intern(), target, Arrays.copyOf(all, Math.max(0, count)));
  }

  boolean isSameAs(Term that) {
    return target == that.target && name.equals(that.name) && Arrays.equals(numbers, that.numbers);
  }

  /** Whether the two have an index or a wire in common. */
  boolean meets(Term that) {
    boolean mayMeet = (mask & that.mask) != 0, found = false;
    for (int i = target < 0 ? 0 : -1; mayMeet && !found && i < numbers.length; i++) {
      int number = i < 0 ? target : numbers[i];
      found = number == that.target || binarySearch(that.numbers, number) >= 0;
    }
    return found;
  }

  @Override
  public String toString() {
    String list = Arrays.toString(numbers).replace(" ", "");
    String end = (numbers.length == 0 ? "" : ",") + target + "]";
    return name.equals("IH") ? name : name + (target < 0 ? list : list.replace("]", end));
  }
}
