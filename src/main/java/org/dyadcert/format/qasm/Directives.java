package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.gates.StandardGates;
import org.dyadcert.io.Token;

/**
 * Pragmas and annotations, which run to the end of their line and mean what a vendor says. One that
 * might act on the circuit is refused, and any other is dropped with a note.
 */
final class Directives {
  private int dropped;
  private int firstLine;

  static boolean startsAt(Token next) {
    return next.is("pragma")
        || next.is("@")
        || (next.is("#") && next.source().text().startsWith("#pragma", next.offset()));
  }

  /** Reads the one that starts at the next token. */
  void read(QasmLexer in, Scope scope, Definitions definitions) {
    Token line = in.takeLine();
    String text = line.text();
    List<Token> words = wordsOf(line);
    if (text.startsWith("@")) {
      boolean named = !words.isEmpty() && words.get(0).offset() == line.offset() + 1;
      if (!named || text.contains(";") || isGateOrModifier(words.get(0), definitions)) {
        throw line.error(
            "this is no annotation, and to drop it might change the circuit; a modifier is"
                + " written as in \"ctrl @ x a, b;\"");
      }
    } else if (mightAct(line, words, scope)) {
      throw line.error("this pragma might act on the qubits; write it with gates, or remove it");
    }
    firstLine = dropped++ == 0 ? line.line() : firstLine;
  }

  private static boolean isGateOrModifier(Token word, Definitions definitions) {
    return Call.Modifier.isKeyword(word) || definitions.has(word) || StandardGates.has(word);
  }

  /** Braket's result types name qubits, but only say what to report at the end. */
  private static boolean mightAct(Token line, List<Token> words, Scope scope) {
    if (words.size() > 2 && words.get(1).is("braket")) {
      return line.text().contains(";")
          || !(words.get(2).is("verbatim") || words.get(2).is("result"));
    }
    for (Token word : words) {
      if (scope.namesQubits(word) || word.is("unitary")) {
        return true;
      }
    }
    return false;
  }

  private static List<Token> wordsOf(Token line) {
    List<Token> words = new ArrayList<>();
    String text = StringUtils.substringBefore(line.text(), " //");
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || !QasmLexer.continuesName(text.charAt(at))) {
        if (at > start) {
          words.add(line.part(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  void addNote(String prefix, List<String> notes) {
    if (dropped > 0) {
      notes.add(
          prefix
              + "dropped "
              + dropped
              + " pragma(s) or annotation(s), the first at line "
              + firstLine);
    }
  }
}
