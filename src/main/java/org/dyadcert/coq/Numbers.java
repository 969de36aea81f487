package org.dyadcert.coq;

import java.io.ByteArrayOutputStream;

/** A sequence of numbers, as the bytes that read_number and its kin in Decoding.v take. */
final class Numbers {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Numbers number(long natural) {
    long rest = natural;
    for (; rest >= 128; rest >>= 7) {
      bytes.write((int) (rest & 127) + 128);
    }
    bytes.write((int) rest);
    return this;
  }

  Numbers signed(long value) {
    return number(value >= 0 ? 2 * value : -2 * value - 1);
  }

  Numbers flag(boolean value) {
    return number(value ? 1 : 0);
  }

  Numbers list(int[] naturals) {
    number(naturals.length);
    for (int natural : naturals) {
      number(natural);
    }
    return this;
  }

  Numbers append(Numbers more) {
    bytes.writeBytes(more.toBytes());
    return this;
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }
}
