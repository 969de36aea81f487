package org.dyadcert.proof;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.dyadcert.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a certificate, in chunks, so that a large one is never copied. Once they fill a
 * quarter of the heap, further chunks are kept deflated.
 */
public final class Bytes extends OutputStream {
  /** Some bytes, deflated if the array is shorter than their number. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Chunk(byte[] stored, int length) {
    byte[] plain() throws IOException {
      if (stored.length == length) {
        return stored;
      }
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
        return in.readNBytes(length);
      }
    }
  }

  private final class Reading extends InputStream {
    private final Budget limit;
    private final boolean waits;
    private int next;
    private byte[] chunk = {};
    private int at;

    Reading(Budget limit, boolean waits) {
      this.limit = limit;
      this.waits = waits;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? chunk[at++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      if (most > 0 && !hasMore()) {
        return -1;
      }
      int count = Math.min(most, chunk.length - at);
      System.arraycopy(chunk, at, into, from, count);
      at += count;
      return count;
    }

    /** A reader of gzip asks, to learn whether another member follows. */
    @Override
    public int available() throws IOException {
      return !waits && hasMore() ? chunk.length - at : 0;
    }

    private boolean hasMore() throws IOException {
      while (at == chunk.length) {
        Chunk more = chunk(next, waits);
        limit.checkTime();
        if (more == null) {
          return false;
        }
        chunk = more.plain();
        at = 0;
        next++;
      }
      return true;
    }
  }

  private final List<Chunk> chunks = new ArrayList<>();
  private final Budget budget;
  private final long maxPlain;
  private long size;
  private boolean closed;

  /** Writing stops when the budget's time is up. */
  public Bytes(Budget budget) {
    this(budget, Runtime.getRuntime().maxMemory() / 4);
  }

  Bytes(Budget budget, long maxPlain) {
    this.budget = budget;
    this.maxPlain = maxPlain;
  }

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    budget.checkTime();
    byte[] stored = Arrays.copyOfRange(bytes, from, from + count);
    add(new Chunk(size() < maxPlain ? stored : deflatedIfShorter(stored), count));
  }

  private static byte[] deflatedIfShorter(byte[] plain) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(plain);
    deflater.finish();
    byte[] deflated = new byte[plain.length];
    int length = deflater.deflate(deflated);
    boolean shorter = deflater.finished() && length < plain.length;
    deflater.end();
    return shorter ? Arrays.copyOf(deflated, length) : plain;
  }

  private synchronized void add(Chunk chunk) {
    chunks.add(chunk);
    size += chunk.length;
    notifyAll();
  }

  private synchronized @Nullable Chunk chunk(int index, boolean waits) {
    try {
      while (waits && !closed && index == chunks.size()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The budget tells of it.
    }
    return index < chunks.size() ? chunks.get(index) : null;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  public synchronized long size() {
    return size;
  }

  public void writeTo(OutputStream out) throws IOException {
    int index = 0;
    for (Chunk chunk = chunk(0, false); chunk != null; chunk = chunk(++index, false)) {
      out.write(chunk.plain());
    }
  }

  /** The bytes so far. Reading stops when the budget's time is up. */
  public InputStream open(Budget reading) {
    return new Reading(reading, false);
  }

  /** The bytes as another thread writes them, until it closes this. */
  public InputStream follow(Budget reading) {
    return new Reading(reading, true);
  }
}
