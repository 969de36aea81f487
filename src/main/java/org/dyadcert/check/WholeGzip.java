package org.dyadcert.check;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip data. The JDK's stream passes over junk after the end in silence; this does not. */
final class WholeGzip extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private WholeGzip(BufferedInputStream packed) throws IOException {
    super(packed, 1 << 16);
  }

  /** The content of a file, gzipped or not. */
  static InputStream unpacked(InputStream file) throws IOException {
    BufferedInputStream in = new BufferedInputStream(file);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new WholeGzip(in) : in;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    in.mark(Integer.MAX_VALUE);
  }

  /** Past the data, the inflater and the stream after the mark hold only the last trailer. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0) {
      in.reset();
      if (inf.getRemaining() + in.readNBytes(TRAILER_BYTES + 1).length > TRAILER_BYTES) {
        throw new ZipException("junk after the end of the gzip data");
      }
    }
    return count;
  }
}
