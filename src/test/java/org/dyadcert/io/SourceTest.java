package org.dyadcert.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  @TempDir Path folder;

  private String read(byte[]... parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      file.write(part);
    }
    return Source.read(Files.write(folder.resolve("a"), file.toByteArray())).text();
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingAndLineEndReadsAlike(String encoding) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      assertEquals(
          "a é\n-1\nb\n",
          read((mark + "a\u00a0é\r\n\u22121\rb\n").getBytes(Charset.forName(encoding))));
    }
  }

  @Test
  void gzipMembersAreJoined() throws IOException {
    assertEquals("one two", read(gzip("one "), gzip(""), gzip("two")));
  }

  /** Some of the sizes put the end of the data at the end of a buffer. */
  @Test
  void anythingAfterGzipDataIsRefused() throws IOException {
    Random random = new Random(41);
    for (int size : new int[] {1, 1000, 65_500, 65_518, 65_526, 65_536, 200_000}) {
      byte[] noise = new byte[size];
      random.nextBytes(noise);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(noise);
      }
      assertEquals(read(noise), read(packed.toByteArray()));
      for (byte[] junk :
          List.of(
              new byte[1],
              "x q[0];".getBytes(UTF_8),
              new byte[] {0x1f, (byte) 0x8b},
              new byte[70_000])) {
        String message =
            assertThrows(BadInputException.class, () -> read(packed.toByteArray(), junk))
                .getMessage();
        assertTrue(message.contains(junk.length + " byte"), message);
      }
    }
  }

  @Test
  void gzipDataThatIsCutOffIsRefused() throws IOException {
    byte[] packed = gzip("x q[0];");
    for (int length = 2; length < packed.length; length++) {
      byte[] part = Arrays.copyOf(packed, length);
      assertThrows(BadInputException.class, () -> read(part));
      assertThrows(BadInputException.class, () -> read(packed, part));
    }
  }

  @Test
  void anErrorNamesItsPlaceAndCannotDriveATerminal() {
    Source source = Source.of("a.qc", "one\r\ntwo \u001b[2J\n");
    assertEquals("a.qc:2:5: \"?[2J\": why", source.error(8, 12, "why").getMessage());
  }
}
