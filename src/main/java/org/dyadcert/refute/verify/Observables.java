package org.dyadcert.refute.verify;

import org.dyadcert.pauli.Pauli;

/** Products of X, Y and Z, spelled with a letter for each wire, as in {@code IXIZY}. */
public final class Observables {
  private Observables() {}

  /** X, Y or Z on one wire, and the identity for any other letter. */
  public static Pauli single(char letter, int wire) {
    return switch (letter) {
      case 'X' -> Pauli.x(wire);
      case 'Y' -> Pauli.x(wire).times(Pauli.z(wire)).turned(1);
      case 'Z' -> Pauli.z(wire);
      default -> Pauli.IDENTITY;
    };
  }

  public static char letter(Pauli observable, int wire) {
    return "IXZY".charAt((observable.hasX(wire) ? 1 : 0) + (observable.hasZ(wire) ? 2 : 0));
  }

  public static Pauli parse(String text) {
    Pauli product = Pauli.IDENTITY;
    for (int wire = 0; wire < text.length(); wire++) {
      product = text.charAt(wire) == 'I' ? product : product.times(single(text.charAt(wire), wire));
    }
    return product;
  }

  /** It leaves out any factor. */
  public static String spell(Pauli observable, int wires) {
    char[] letters = new char[wires];
    for (int wire = 0; wire < wires; wire++) {
      letters[wire] = letter(observable, wire);
    }
    return new String(letters);
  }
}
