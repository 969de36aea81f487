package org.dyadcert.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A Markdown table, and the ways to write its figures. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... header) {
    row((Object[]) header);
    text.append('|').append("---|".repeat(header.length)).append('\n');
  }

  void row(Object... cells) {
    text.append("| ").append(StringUtils.join(cells, " | ")).append(" |\n");
  }

  /** The page with this table in place of the one after the line {@code <!-- bench: NAME -->}. */
  String placedIn(String page, String name) {
    String mark = "<!-- bench: " + name + " -->\n\n";
    return page.replaceFirst(
        Pattern.quote(mark) + "(\\|.*\n)*+", Matcher.quoteReplacement(mark + text));
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1f×", ratio);
  }

  static String time(double seconds) {
    return String.format(
        Locale.ROOT, seconds < 0.1 ? "%.3f s" : seconds < 10 ? "%.2f s" : "%.0f s", seconds);
  }

  static String size(Path file) throws IOException {
    long bytes = Files.size(file);
    return bytes < 1e6
        ? String.format(Locale.ROOT, "%.0f kB", Math.ceil(bytes / 1e3))
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
