package org.dyadcert;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.engine.ReplayedProof;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Bytes;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.ProofLoader;

/** A certificate that the checker has replayed. Immutable. */
public final class Certificate {
  final String name;
  private final Bytes json;
  private final Checker.Verified verified;

  private Certificate(String name, Bytes json, Checker.Verified verified) {
    this.name = name;
    this.json = json;
    this.verified = verified;
  }

  /** Writes one of our own proofs, and replays what was written. */
  static Certificate of(Proof proof, Budget budget) {
    return of(ReplayedProof.of(proof, budget));
  }

  /** The certificate without steps, that a word equals itself. */
  static Certificate ofSelf(WordFile word, Budget budget) {
    return of(new Proof.OfWords(new Derivation(word.n(), word.word(), budget).toLemma("")), budget);
  }

  static Certificate of(ReplayedProof replayed) {
    return new Certificate("certificate", replayed.json(), replayed.verified());
  }

  /**
   * Reads a certificate, plain or gzipped, into memory, and replays it. To replay one without
   * keeping it, use {@link Dyadcert#check(Path)}.
   */
  public static Certificate read(Path file) throws InputException, RejectedException {
    Bytes raw = new Bytes(Budget.untimed());
    try (InputStream in = Source.open(file)) {
      InputStream copying =
          new FilterInputStream(in) {
            @Override
            public int read() throws IOException {
              int one = super.read();
              if (one >= 0) {
                raw.write(one);
              }
              return one;
            }

            @Override
            public int read(byte[] bytes, int from, int count) throws IOException {
              int read = super.read(bytes, from, count);
              raw.write(bytes, from, Math.max(0, read));
              return read;
            }
          };
      Checker.Verified verified = Checker.check(copying);
      return new Certificate(file.toString(), unpacked(raw), verified);
    } catch (IOException e) {
      throw new InputException(BadInputException.of(file, "read", e));
    } catch (OutOfMemoryError e) {
      throw new InputException(Source.pastHeap(file.toString()));
    }
  }

  private static Bytes unpacked(Bytes raw) throws IOException {
    if (raw.open(Budget.untimed()).read() != 0x1f) {
      return raw;
    }
    Bytes json = new Bytes(Budget.untimed());
    try (InputStream in = new GZIPInputStream(raw.open(Budget.untimed()))) {
      in.transferTo(json);
    }
    return json;
  }

  /** Returns what the checker found: the claim, with any relaxation, and the relations used. */
  public Checker.Verified verified() {
    return verified;
  }

  /** Returns the size of the JSON, in bytes. */
  public long size() {
    return json.size();
  }

  /** Returns the JSON. */
  public InputStream open() {
    return json.open(Budget.untimed());
  }

  /** Writes it atomically. A name that ends in .gz is gzipped, and "-" is standard output. */
  public void writeTo(Path file) throws InputException {
    ApiCall.write(file, content());
  }

  /** Writes this certificate and the text that it is about: both, or neither. */
  void writeWith(Path file, Path textFile, String text) throws InputException {
    try (OutputFiles files = new OutputFiles()) {
      files.add(file, content());
      files.add(textFile, OutputFiles.text(text));
      files.commit();
    } catch (BadInputException e) {
      throw new InputException(e);
    }
  }

  OutputFiles.Content content() {
    return json::writeTo;
  }

  Proof proof(Budget budget) {
    try {
      return ProofLoader.read(json.open(budget), budget);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
