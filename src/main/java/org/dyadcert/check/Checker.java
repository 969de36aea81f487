package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.rejected;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_JSON;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipException;

/**
 * Replays certificates.
 *
 * <pre>{@code
 * Checker.Verified verified = Checker.check(Files.newInputStream(file));
 * System.out.println(verified.claim().statement());
 * }</pre>
 */
public final class Checker {
  /** Holding one means that a certificate of its claim was replayed. Only the checker makes it. */
  public static final class Verified {
    private final Claim claim;
    private final List<String> relationsUsed;
    private final int lemmas;
    private final long steps;

    private Verified(Claim claim, CertificateReader replayed) {
      this.claim = claim;
      this.relationsUsed = List.copyOf(replayed.relationsUsed);
      this.lemmas = replayed.lemmas.size();
      this.steps = replayed.stepCount;
    }

    /** Returns what was proved. A claim about circuits may be relaxed: look at all of it. */
    public Claim claim() {
      return claim;
    }

    /** Returns the paper's relations that the proof rests on, such as "1a", in order. */
    public List<String> relationsUsed() {
      return relationsUsed;
    }

    /** Returns the number of lemmas replayed. */
    public int lemmas() {
      return lemmas;
    }

    /** Returns the number of steps replayed, the lemmas' included. */
    public long steps() {
      return steps;
    }
  }

  private Checker() {}

  /**
   * Replays a certificate, plain or gzipped, and closes the stream.
   *
   * @throws RejectedException if it is malformed, or does not prove its claim
   * @throws IOException if it cannot be read, or is past a limit ({@link TooLargeException})
   */
  public static Verified check(InputStream certificate) throws IOException, RejectedException {
    StreamReadConstraints.Builder limits = StreamReadConstraints.builder().maxNestingDepth(1000);
    limits.maxDocumentLength(1 << 30).maxStringLength(50_000_000).maxNumberLength(50_000_000);
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(limits.build()).build();
    try (certificate;
        JsonParser parser = factory.createParser(WholeGzip.unpacked(certificate))) {
      CertificateReader reader = new CertificateReader(new Json(parser));
      return new Verified(reader.readAndReplay(), reader);
    } catch (StreamConstraintsException e) {
      throw new TooLargeException(e.getOriginalMessage().replaceAll(", from `.*`", ""));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new TooLargeException("more than the Java heap of " + megabytes + " MB");
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().replaceAll(" \\((start marker|for \\w+ start).*", "");
      throw rejected(MALFORMED_JSON, "JSON at %s", e.getLocation().offsetDescription(), cause);
    } catch (ZipException | EOFException | CharConversionException e) {
      throw rejected(MALFORMED_JSON, "a whole file of JSON", "damage: " + e.getMessage());
    }
  }
}
