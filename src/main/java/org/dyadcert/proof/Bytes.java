package org.dyadcert.proof;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import org.dyadcert.limits.Budget;

/** The bytes of a certificate, in chunks, so that a large one is never copied. */
public final class Bytes extends OutputStream {
  private final List<byte[]> chunks = new ArrayList<>();
  private final Budget budget;
  private long size;

  /** Writing and reading stop when the budget's time is up. */
  public Bytes(Budget budget) {
    this.budget = budget;
  }

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    budget.checkTime();
    chunks.add(Arrays.copyOfRange(bytes, from, from + count));
    size += count;
  }

  public long size() {
    return size;
  }

  public void writeTo(OutputStream out) throws IOException {
    for (byte[] chunk : chunks) {
      out.write(chunk);
    }
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  public InputStream open(Budget reading) {
    Iterator<byte[]> rest = chunks.iterator();
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return rest.hasNext();
          }

          @Override
          public InputStream nextElement() {
            reading.checkTime();
            return new ByteArrayInputStream(rest.next());
          }
        });
  }
}
