package org.dyadcert.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** The text of a file, the same however it was saved, and the one maker of errors about it. */
public final class Source {
  private static final int QUOTED_CHARACTERS = 60;

  private final String name;
  private final String text;
  private final @Nullable Path file;

  private Source(String name, String text, @Nullable Path file) {
    this.name = name;
    this.file = file;
    this.text =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u001a', ' ') // the end-of-file mark of DOS
            .replace('\u2212', '-')
            .replace('\u2019', '\'')
            .replace("\u200b", "")
            .replace("\ufeff", "");
  }

  /** The name stands in messages, and its suffix tells the format. */
  public static Source of(String name, String text) {
    return new Source(name, text, null);
  }

  /** Reads a file, or standard input for "-". Either may be gzipped. */
  public static Source read(Path file) {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    try (InputStream in = open(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > Limits.TEXT_BYTES) {
        throw tooLong(name);
      }
      byte[] bytes = in.readNBytes((int) Limits.TEXT_BYTES + 1);
      if (bytes.length > Limits.TEXT_BYTES) {
        throw tooLong(name);
      }
      return new Source(name, decode(unpacked(name, bytes)), piped ? null : file);
    } catch (IOException e) {
      throw BadInputException.of(name, "read", e);
    } catch (OutOfMemoryError e) {
      throw pastHeap(name);
    }
  }

  /** Opens a file, or standard input for "-". Every input is opened here, for the guard's sake. */
  public static InputStream open(Path file) throws IOException {
    FileGuard.protect(file);
    return file.toString().equals("-") ? System.in : Files.newInputStream(file);
  }

  private static byte[] unpacked(String name, byte[] bytes) throws IOException {
    if (!Gunzip.isPacked(bytes)) {
      return bytes;
    }
    // Measure first, so that a file that unpacks without end takes no memory.
    long size = 0;
    try (InputStream in = new Gunzip(bytes)) {
      byte[] buffer = new byte[1 << 16];
      for (int read = 0; read >= 0; read = in.read(buffer)) {
        size += read;
        if (size > Limits.TEXT_BYTES) {
          throw tooLong(name);
        }
      }
    }
    try (InputStream in = new Gunzip(bytes)) {
      return in.readAllBytes();
    }
  }

  private static BadInputException tooLong(String name) {
    return new BadInputException(
        name
            + ": past the limit of "
            + (Limits.TEXT_BYTES >> 20)
            + " MB on a file's unpacked size");
  }

  public static BadInputException pastHeap(String name) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new BadInputException(
        name
            + ": past the limit of the Java heap, "
            + megabytes
            + " MB; raise it with -Xmx in JAVA_OPTS");
  }

  private static String decode(byte[] bytes) {
    int start = 0;
    for (int i = 0; i < 4; i++) {
      start = start << 8 | (i < bytes.length ? bytes[i] & 0xff : ' ');
    }
    // Every format starts with an ASCII character or a byte-order mark, so zeros give the width.
    if (start >>> 16 == 0) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    } else if ((start & 0xffff) == 0) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    } else if (start >>> 16 == 0xfeff || start >>> 24 == 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    } else if (start >>> 16 == 0xfffe || (start & 0xff0000) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    // Every legacy code page keeps ASCII, and Latin-1 keeps all other bytes apart.
    int skipped = start >>> 8 == 0xefbbbf ? 3 : 0;
    return new String(bytes, skipped, bytes.length - skipped, StandardCharsets.ISO_8859_1);
  }

  public String name() {
    return name;
  }

  /** The text, whose lines end in a line feed alone. */
  public String text() {
    return text;
  }

  /** A file that this one names, relative to its own folder. */
  public Path sibling(String other) {
    return file == null ? Path.of(other) : file.resolveSibling(other);
  }

  public BadInputException error(String cause) {
    return new BadInputException(name + ": " + cause);
  }

  /** An error about the text between two offsets. */
  public BadInputException error(int from, int to, String cause) {
    int start = Math.min(from, text.length());
    int line = 1;
    for (int at = 0; at < start; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    int column = start - text.lastIndexOf('\n', start - 1);
    String found =
        to > start ? quote(text.substring(start, Math.min(to, text.length()))) + ": " : "";
    return new BadInputException(name + ":" + line + ":" + column + ": " + found + cause);
  }

  /** Users' text for a message: short, on one line, and with no terminal controls. */
  public static String quote(String text) {
    return '"' + printable(StringUtils.abbreviate(text, QUOTED_CHARACTERS)) + '"';
  }

  /** Replaces the characters that could forge a line of output, or drive a terminal. */
  public static String printable(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      int type = Character.getType(shown[i]);
      if (Character.isWhitespace(shown[i])) {
        shown[i] = ' ';
      } else if (type == Character.CONTROL || type == Character.FORMAT) {
        shown[i] = '?';
      }
    }
    return new String(shown);
  }
}
