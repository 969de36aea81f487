package org.dyadcert.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.qasm.QasmReader;
import org.dyadcert.format.quipper.QuipperReader;
import org.dyadcert.format.revlib.Lines;
import org.dyadcert.format.revlib.QcReader;
import org.dyadcert.format.revlib.RealReader;
import org.dyadcert.format.word.WordReader;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The formats of words and circuits, and how a file's format is told. */
public enum Format {
  WORD,
  QASM,
  QC,
  REAL,
  TFC,
  QUIPPER;

  /** The format that a file name's suffix gives, in any letter case and before ".gz". */
  public static Optional<Format> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return Optional.ofNullable(
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".word" -> WORD;
          case ".qasm", ".qasm2", ".qasm3" -> QASM;
          case ".qc" -> QC;
          case ".real" -> REAL;
          case ".tfc" -> TFC;
          case ".quipper", ".quip" -> QUIPPER;
          default -> null;
        });
  }

  /** Reads a word or a circuit, by its suffix or else by its content. */
  public static OperatorFile read(Source source) {
    return read(source, false);
  }

  /** With {@code roundAngles}, a short decimal is the dyadic multiple of pi that it rounds from. */
  public static OperatorFile read(Source source, boolean roundAngles) {
    if (source.text().isBlank()) {
      throw source.error(0, 0, "the file is empty");
    }
    Optional<Format> named = ofName(source.name());
    Format format = named.isPresent() ? named.get() : ofContent(source);
    try {
      return switch (format) {
        case WORD -> WordReader.read(source);
        case QASM -> QasmReader.read(source, roundAngles);
        case QC, TFC -> QcReader.read(source, roundAngles);
        case QUIPPER -> QuipperReader.read(source, roundAngles);
        case REAL -> RealReader.read(source, roundAngles);
      };
    } catch (OutOfMemoryError e) {
      throw Source.pastHeap(source.name());
    }
  }

  private static Format ofContent(Source source) {
    List<Token> line = new Lines(source, false).next();
    if (line.isEmpty()) {
      throw source.error(0, 0, "the file has only comments");
    }
    String first = line.get(0).lowerCase();
    if (List.of(".v", ".i", ".o", ".c", ".ol").contains(first)) {
      return QC; // Its reader takes .tfc too.
    } else if (first.startsWith(".")) {
      return REAL;
    } else if (first.startsWith("inputs:")) {
      return QUIPPER;
    } else if (first.startsWith("{")) {
      throw line.get(0).error("this is JSON, not a word or a circuit");
    }
    String initial = first.split("[\\[=]", -1)[0];
    boolean word = first.isEmpty() || List.of("n", "k", "x", "z", "ih", "-1").contains(initial);
    return word || line.get(0).is("(") ? WORD : QASM;
  }
}
