package org.dyadcert.cli.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.dyadcert.cli.frame.JsonOutput;
import org.dyadcert.cli.frame.Status;

/** The results of an audit as a table, as JSON and as JUnit XML. */
final class AuditReport {
  private final List<AuditResult> results;

  AuditReport(List<AuditResult> results) {
    this.results = results;
  }

  private long count(IntPredicate status) {
    return results.stream().filter(result -> status.test(result.status())).count();
  }

  List<String> table() {
    List<String> lines = new ArrayList<>();
    String row = "%-6s  %-9s  %-9s  %8s  %s";
    lines.add(String.format(Locale.ROOT, row, "result", "verdict", "expected", "seconds", "claim"));
    for (AuditResult result : results) {
      lines.add(
          String.format(
              Locale.ROOT,
              row,
              result.asExpected() ? "ok" : "FAILED",
              result.verdict(),
              AuditResult.expected(result.claim()),
              result.seconds(),
              result.title()));
      for (String line : result.asExpected() ? result.matching() : result.explanation()) {
        lines.add("        " + line);
      }
    }
    lines.add(
        count(status -> status == Status.OK)
            + " of "
            + results.size()
            + " claims came out as expected");
    lines.replaceAll(AuditReport::printable);
    return lines;
  }

  String json() {
    List<Map<String, Object>> claims = new ArrayList<>();
    for (AuditResult result : results) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("place", result.claim().place());
      fields.put("left", result.claim().left());
      fields.put("right", result.claim().right());
      fields.put("options", result.claim().options());
      fields.put("expect", AuditResult.expected(result.claim()));
      fields.put("asExpected", result.asExpected());
      fields.put("seconds", result.seconds());
      fields.putAll(result.details());
      claims.add(fields);
    }
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("total", results.size());
    report.put("asExpected", count(status -> status == Status.OK));
    report.put("claims", claims);
    return JsonOutput.of(report);
  }

  String junit(String suite) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"")
        .append(escaped(suite))
        .append("\" tests=\"")
        .append(results.size());
    xml.append("\" failures=\"").append(count(status -> status == Status.NEGATIVE));
    xml.append("\" errors=\"").append(count(status -> status > Status.NEGATIVE)).append("\">\n");
    for (AuditResult result : results) {
      xml.append("  <testcase classname=\"")
          .append(escaped(suite))
          .append("\" name=\"")
          .append(escaped(result.title()));
      xml.append("\" time=\"").append(result.seconds()).append("\">");
      if (!result.asExpected()) {
        String element = result.status() == Status.NEGATIVE ? "failure" : "error";
        String message =
            "expected " + AuditResult.expected(result.claim()) + ", got " + result.verdict();
        xml.append('<')
            .append(element)
            .append(" message=\"")
            .append(escaped(message))
            .append("\">");
        result.explanation().forEach(line -> xml.append(escaped(line)).append('\n'));
        xml.append("</").append(element).append('>');
      }
      xml.append("</testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
  }

  private static String escaped(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
