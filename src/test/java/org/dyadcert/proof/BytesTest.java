package org.dyadcert.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
  private static final byte[] TEXT = "{\"move\":1,\"to\":2},\n".repeat(400).getBytes(UTF_8);

  @ParameterizedTest
  @ValueSource(longs = {0, 10_000, Long.MAX_VALUE})
  void givesBackWhatWasWrittenHoweverMuchIsDeflated(long maxPlain) throws IOException {
    byte[] noise = new byte[3000];
    new Random(0).nextBytes(noise);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    Bytes bytes = new Bytes(Budget.untimed(), maxPlain);
    for (byte[] part : List.of(TEXT, new byte[0], noise, TEXT, new byte[] {-1}, TEXT)) {
      expected.write(part);
      bytes.write(part);
    }
    ByteArrayOutputStream copied = new ByteArrayOutputStream();
    bytes.writeTo(copied);

    assertEquals(expected.size(), bytes.size());
    assertArrayEquals(expected.toByteArray(), copied.toByteArray());
    assertArrayEquals(expected.toByteArray(), bytes.open(Budget.untimed()).readAllBytes());
  }

  @Test
  void aFollowerReadsUntilTheWriterCloses() throws Exception {
    Bytes bytes = new Bytes(Budget.untimed());
    FutureTask<byte[]> follower = new FutureTask<>(bytes.follow(Budget.untimed())::readAllBytes);
    new Thread(follower).start();
    for (int i = 0; i < 100; i++) {
      bytes.write(TEXT);
    }
    assertFalse(follower.isDone());
    bytes.close();
    assertEquals(100 * TEXT.length, follower.get().length);
  }

  @Test
  void anInterruptedFollowerThrowsAndDoesNotSeeAnEnd() {
    InputStream follower = new Bytes(Budget.untimed()).follow(Budget.untimed());
    Thread.currentThread().interrupt();
    assertThrows(OverBudgetException.class, follower::read);
    assertTrue(Thread.interrupted());
  }
}
