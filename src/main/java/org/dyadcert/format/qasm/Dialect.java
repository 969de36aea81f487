package org.dyadcert.format.qasm;

import java.util.Locale;
import org.dyadcert.format.gates.StandardGates;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The version of an OpenQASM file, and whose definitions its standard gates follow. */
final class Dialect {
  /** Only the main file decides this, and before anything is read. */
  final boolean version3;

  /** A file may be headed as version 2, and still declare a qubit or include stdgates.inc. */
  private boolean borrowsFrom3;

  private boolean vendorLibrary;

  Dialect(Source source) {
    this.version3 = isVersion3(source);
  }

  /** By the header, or else by the suffix or any syntax that only version 3 has. */
  private static boolean isVersion3(Source source) {
    QasmLexer in = new QasmLexer(source);
    boolean startsStatement = true;
    boolean hasDirective = false;
    while (!in.atEnd()) {
      if (startsStatement && Directives.startsAt(in.peek())) {
        hasDirective = true; // A header may yet follow.
        in.takeLine();
        continue;
      } else if (showsVersion3(in.peek().text(), startsStatement)) {
        return true;
      }
      Token token = in.take();
      if (startsStatement && token.is("OPENQASM")) {
        return namesVersion3(in.peek());
      }
      startsStatement = token.is(";") || token.is("{") || token.is("}");
    }
    return hasDirective || source.name().toLowerCase(Locale.ROOT).contains(".qasm3");
  }

  private static boolean showsVersion3(String text, boolean startsStatement) {
    return switch (text) {
      case "@", "=", ":", "**", "π", "τ", "\"stdgates.inc\"", "'stdgates.inc'" -> true;
      case "qubit", "bit", "gphase", "for", "box", "input" -> startsStatement;
      default -> text.startsWith("$");
    };
  }

  /** Reads the number of a header. */
  static boolean namesVersion3(Token number) {
    int point = number.text().indexOf('.');
    String major = point < 0 ? number.text() : number.text().substring(0, point);
    if (!major.equals("2") && !major.equals("3")) {
      throw number.error(
          number.is("") ? "the file is cut off: expected a version" : "expected OpenQASM 2 or 3");
    }
    return major.equals("3");
  }

  /** Whether an include names a library whose gates are built in. */
  boolean takesLibrary(Token name) {
    switch (name.text()) {
      case "qelib1.inc" -> {}
      case "stdgates.inc" -> borrowsFrom3 = true;
      case "hqslib1.inc", "hqslib1_dev.inc", "oqclib1.inc" -> vendorLibrary = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  void declaredInVersion3() {
    borrowsFrom3 = true;
  }

  boolean usesVersion3() {
    return version3 || borrowsFrom3;
  }

  /** U is part of the language, and every other gate part of a library. */
  StandardGates.Convention conventionFor(Token gate) {
    if (version3 || (borrowsFrom3 && !gate.is("U"))) {
      return StandardGates.Convention.STDGATES;
    }
    return vendorLibrary ? StandardGates.Convention.QISKIT : StandardGates.Convention.QELIB1;
  }
}
