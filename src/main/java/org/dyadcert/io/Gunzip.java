package org.dyadcert.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks a whole gzip file. Java's own stream stops in silence at junk after a member's end. */
final class Gunzip extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private int unreadAtLastFill;

  Gunzip(byte[] packed) throws IOException {
    super(new ByteArrayInputStream(packed), 1 << 16);
  }

  static boolean isPacked(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    unreadAtLastFill = in.available();
  }

  @Override
  public int read(byte[] bytes, int from, int count) throws IOException {
    int read = super.read(bytes, from, count);
    int junk = read < 0 ? unreadAtLastFill + inf.getRemaining() - TRAILER_BYTES : 0;
    if (junk > 0) {
      throw new ZipException(
          junk + (junk == 1 ? " byte follows" : " bytes follow") + " the end of the gzip data");
    }
    return read;
  }
}
