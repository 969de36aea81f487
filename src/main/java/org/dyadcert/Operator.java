package org.dyadcert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;
import org.dyadcert.io.Source;

/** A word or a circuit. Immutable. */
public final class Operator {
  final OperatorFile file;

  Operator(OperatorFile file) {
    this.file = file;
  }

  /**
   * Reads a .word, .qasm, .qc, .real, .tfc or Quipper file, which may be gzipped. With another
   * suffix its content decides, and "-" is standard input.
   */
  public static Operator read(Path file) throws InputException {
    return read(file, Options.defaults());
  }

  /** As {@link #read(Path)}, and {@linkplain Options#withRoundAngles rounds angles} if asked. */
  public static Operator read(Path file, Options options) throws InputException {
    return ApiCall.withFiles(
        () -> new Operator(Format.read(Source.read(file), options.roundAngles)));
  }

  /** Reads the text of a file. The name stands in messages, and its suffix gives the format. */
  public static Operator parse(String name, String text) throws InputException {
    return parse(name, text, Options.defaults());
  }

  /**
   * As {@link #parse(String, String)}, and {@linkplain Options#withRoundAngles rounds angles} if
   * asked.
   */
  public static Operator parse(String name, String text, Options options) throws InputException {
    return ApiCall.withFiles(
        () -> new Operator(Format.read(Source.of(name, text), options.roundAngles)));
  }

  /** Returns whether this is a circuit, and not a word. */
  public boolean isCircuit() {
    return file instanceof CircuitFile;
  }

  /** Returns a circuit's number of wires, or a word's n. */
  public int width() {
    return file instanceof CircuitFile circuit ? circuit.circuit().wires() : ((WordFile) file).n();
  }

  /** Returns the gates in time order, or the letters, each spelled as in a certificate. */
  public List<String> elements() {
    List<?> items =
        file instanceof CircuitFile circuit
            ? circuit.circuit().gates()
            : ((WordFile) file).word().letters();
    return items.stream().map(Object::toString).toList();
  }

  /** Returns what the reader dropped or worked out. */
  public List<String> notes() {
    return file instanceof CircuitFile circuit ? circuit.notes() : List.of();
  }

  /**
   * Writes a file atomically, in the format that its suffix names. A circuit that is written as a
   * .word is lowered. A phase that the format has no name for is spelled with several gates.
   *
   * @return notes on what the format does not keep
   * @throws InputException if the format cannot express a gate
   */
  public List<String> writeTo(Path target) throws InputException {
    String name = target.toString();
    List<String> notes = new ArrayList<>();
    ApiCall.write(
        target,
        OutputFiles.text(ApiCall.withFiles(() -> spelledFor(name, notes).textFor(name, notes))));
    return notes;
  }

  /**
   * As {@link #writeTo(Path)}, together with a certificate: both files are written, or neither.
   *
   * @return notes on what the format does not keep
   */
  public List<String> writeTo(Path target, Certificate certificate, Path certificateFile)
      throws InputException {
    List<String> notes = new ArrayList<>();
    String text = ApiCall.withFiles(() -> textFor(target.toString(), notes));
    certificate.writeWith(certificateFile, target, text);
    return notes;
  }

  private Operator spelledFor(String name, List<String> notes) {
    return file instanceof CircuitFile circuit
        ? new Operator(CircuitWriter.spelledFor(circuit, name, notes))
        : this;
  }

  String textFor(String name, List<String> notes) {
    Format format = Format.ofName(name).orElse(isCircuit() ? Format.QASM : Format.WORD);
    if (format == Format.WORD) {
      return WordFile.of(file).text();
    } else if (file instanceof CircuitFile circuit) {
      return CircuitWriter.write(circuit, name, notes);
    }
    throw new BadInputException(
        name + ": " + file.name() + " is a word; for a circuit, run eval and then synth");
  }

  /** Returns the spelling of certificates, as in {@code h[0] x[0,1]} or {@code K[1,2,3,4] IH}. */
  @Override
  public String toString() {
    return String.join(" ", elements());
  }
}
