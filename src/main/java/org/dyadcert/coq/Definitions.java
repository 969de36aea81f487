package org.dyadcert.coq;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.dyadcert.limits.Budget;

/** Writes the definitions that one theorem refers to. Coq recurses on a term, so none is deep. */
final class Definitions {
  private static final int LONGEST_LIST = 400;

  /** The arguments of the constructor Bytes in Decoding.v. */
  private static final int BYTES_IN_A_ROW = 16;

  private static final int BYTES_IN_A_PART = 100 * BYTES_IN_A_ROW;

  private final StringBuilder text;
  private final String theorem;
  private final Budget budget;
  private int parts;

  Definitions(StringBuilder text, String theorem, Budget budget) {
    this.text = text;
    this.theorem = theorem;
    this.budget = budget;
  }

  /** Defines a list, and returns its name. */
  String named(String role, String type, List<String> terms) {
    return define(role, "list " + type, list(type, terms, ";\n  "));
  }

  /** Returns a term for a list of wires. */
  String wires(List<?> numbers) {
    return list("N", numbers.stream().map(String::valueOf).toList(), ";");
  }

  /** Defines the bytes as a list of packed parts, with zeros at the end, and returns its name. */
  String packed(String role, byte[] bytes) {
    HexFormat hex = HexFormat.of();
    List<String> names = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += BYTES_IN_A_PART) {
      StringBuilder part = new StringBuilder();
      int end = Math.min(bytes.length, start + BYTES_IN_A_PART);
      int rows = 0;
      for (int row = start; row < end; row += BYTES_IN_A_ROW, rows++) {
        part.append("(Bytes");
        for (int at = row; at < row + BYTES_IN_A_ROW; at++) {
          hex.toHexDigits(part.append(" x"), at < end ? bytes[at] : 0);
        }
        part.append("\n ");
      }
      names.add(define(nextPart(), "packed", part + "NoBytes" + ")".repeat(rows)));
    }
    return named(role, "packed", names);
  }

  private String list(String type, List<String> terms, String separator) {
    if (terms.size() <= LONGEST_LIST) {
      return "[" + String.join(separator, terms) + (terms.isEmpty() ? "]" : "]%N");
    }
    List<String> names = new ArrayList<>();
    for (int from = 0; from < terms.size(); from += LONGEST_LIST) {
      int to = Math.min(terms.size(), from + LONGEST_LIST);
      names.add(named(nextPart(), type, terms.subList(from, to)));
    }
    return "(concat " + list("(list " + type + ")", names, ";") + ")";
  }

  private String nextPart() {
    return "part" + ++parts;
  }

  private String define(String role, String type, String body) {
    budget.checkTime();
    String name = theorem + "_" + role;
    text.append("Definition " + name + " : " + type + " :=\n " + body + ".\n");
    return name;
  }
}
