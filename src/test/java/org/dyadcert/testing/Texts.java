package org.dyadcert.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dyadcert.format.Format;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;

/** Reads files from the tables of tests, where a line break is written ~. */
public final class Texts {
  private Texts() {}

  public static CircuitFile circuit(String name, String text) {
    return (CircuitFile) Format.read(Source.of(name, text.replace('~', '\n')));
  }

  public static void assertRefused(String said, String name, String text) {
    String message =
        String.valueOf(
            assertThrows(BadInputException.class, () -> circuit(name, text)).getMessage());
    assertTrue(message.startsWith(name + ":") && message.contains(said), message);
  }

  /** The marks as in "-0- [2, 0] g-- [1, 2]": the states and the order at each end. */
  public static String marks(CircuitFile file) {
    Marks marks = file.layout().marks();
    return marks.inputs().states()
        + " "
        + marks.inputs().order()
        + " "
        + marks.outputs().states()
        + " "
        + marks.outputs().order();
  }
}
