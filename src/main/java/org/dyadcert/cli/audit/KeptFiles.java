package org.dyadcert.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.InputException;
import org.dyadcert.ListedClaim;
import org.dyadcert.Verdict;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.UsageException;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;

/** The folder of {@code --out}, where nothing stands for a claim but what this run found. */
final class KeptFiles {
  private static final int NAME_CHARACTERS = 60;
  private static final Pattern KEPT = Pattern.compile("(\\d{3,}-(.*--.*))\\.(?:json|refutation)");

  private final Path folder;

  /** By their pair of files, what earlier runs kept under a number that the pair no longer has. */
  private final Map<String, List<Path>> renumbered = new HashMap<>();

  KeptFiles(Path folder, List<ListedClaim> claims) {
    this.folder = folder;
    OutputFiles.createDirectory(folder);
    Set<String> stems = new HashSet<>();
    for (int number = 1; number <= claims.size(); number++) {
      stems.add(stem(number, claims.get(number - 1)));
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher name = KEPT.matcher(file.getFileName().toString());
        if (name.matches() && !stems.contains(name.group(1))) {
          renumbered.computeIfAbsent(name.group(2), pair -> new ArrayList<>()).add(file);
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, "list", e);
    }
  }

  /** Returns the file that was written, or "". */
  String keep(int number, ListedClaim claim, Verdict verdict) throws InputException {
    if (verdict.outcome() == Verdict.Outcome.UNDECIDED) {
      return "";
    }
    boolean equal = verdict.certificate().isPresent();
    Path file = folder.resolve(stem(number, claim) + (equal ? ".json" : ".refutation"));
    if (equal) {
      verdict.certificate().get().writeTo(file);
    } else {
      verdict.refutation().orElseThrow().writeTo(file);
    }
    return file.toString();
  }

  /** Removes a claim's files, but for the one that {@link #keep} has just written. */
  void removeOutdated(int number, ListedClaim claim, String fresh) {
    List<Path> files = new ArrayList<>(renumbered.getOrDefault(pair(claim), List.of()));
    files.add(folder.resolve(stem(number, claim) + ".json"));
    files.add(folder.resolve(stem(number, claim) + ".refutation"));
    for (Path file : files) {
      if (!file.toString().equals(fresh) && Files.isRegularFile(file)) {
        OutputFiles.remove(file);
      }
    }
  }

  /** Removes a certificate or refutation that an earlier run left under a name that a row gives. */
  static void removeIfOurs(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    String start;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in =
            file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
                ? new GZIPInputStream(raw)
                : raw) {
      start = new String(in.readNBytes(64), UTF_8);
    } catch (IOException notOurs) {
      return;
    }
    if (StringUtils.deleteWhitespace(start).startsWith("{\"format\":\"dyadcert")) {
      OutputFiles.remove(file);
    }
  }

  /** A file that a row's options name. A table may be someone else's, so it stays in the folder. */
  Path named(String option, String name) {
    Path file = Arguments.path(name).normalize();
    if (file.isAbsolute() || file.startsWith("..")) {
      throw new UsageException("options: " + option + " must name a place inside --out");
    }
    return folder.resolve(file);
  }

  private static String stem(int number, ListedClaim claim) {
    return StringUtils.leftPad("" + number, 3, '0') + "-" + pair(claim);
  }

  private static String pair(ListedClaim claim) {
    return plain(claim.left()) + "--" + plain(claim.right());
  }

  private static String plain(String name) {
    return StringUtils.right(name.replaceAll("[^A-Za-z0-9._-]", "_"), NAME_CHARACTERS);
  }
}
