package org.dyadcert;

import java.nio.file.Path;
import org.dyadcert.io.OutputFiles;

/** A text that can be saved: a report, a page, a Coq file, a matrix. */
public final class Document {
  private final String text;

  private Document(String text) {
    this.text = text;
  }

  /** Returns a document with this text. */
  public static Document of(String text) {
    return new Document(text);
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Writes UTF-8, atomically. A name that ends in .gz is gzipped, and "-" is standard output. */
  public void writeTo(Path file) throws InputException {
    ApiCall.write(file, OutputFiles.text(text));
  }
}
