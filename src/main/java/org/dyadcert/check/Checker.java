package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.MALFORMED_JSON;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.BufferedInputStream;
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
      this.relationsUsed = List.copyOf(replayed.top.relationsUsed);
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

  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxDocumentLength(1L << 30)
          .maxStringLength(50_000_000)
          .maxNumberLength(50_000_000)
          .maxNestingDepth(1000)
          .build();

  private Checker() {}

  /**
   * Replays a certificate, plain or gzipped, and closes the stream.
   *
   * @throws RejectedException if it is malformed, or does not prove its claim
   * @throws IOException if it cannot be read, or is past a limit ({@link TooLargeException})
   */
  public static Verified check(InputStream certificate) throws IOException, RejectedException {
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(LIMITS).build();
    try (certificate;
        JsonParser parser = factory.createParser(unpacked(certificate))) {
      Json json = new Json(parser);
      CertificateReader reader = new CertificateReader();
      parser.nextToken();
      Claim claim = reader.readAndReplay(json);
      json.require(parser.nextToken() == null, "the end of the file");
      return new Verified(claim, reader);
    } catch (StreamConstraintsException e) {
      throw new TooLargeException(e.getOriginalMessage().replaceAll(", from `.*`", ""));
    } catch (OutOfMemoryError e) {
      throw new TooLargeException(
          "more than the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    } catch (JsonProcessingException e) {
      String place = e.getLocation().offsetDescription();
      String cause =
          e.getOriginalMessage().replaceAll(" \\((start marker|for \\w+ starting) at .*", "");
      throw new RejectedException(MALFORMED_JSON, "JSON at " + place, cause);
    } catch (ZipException | EOFException | CharConversionException e) {
      throw new RejectedException(
          MALFORMED_JSON, "a whole file of JSON", "damage: " + e.getMessage());
    }
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new WholeGzip(in) : in;
  }
}
