package org.dyadcert.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Checker;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Relation;

/**
 * A proof as one page that needs no network. The proof goes in as JSON data, and the page's script
 * puts every name and note into the document as text.
 */
public final class HtmlExplanation {
  private static final long MAX_STEPS = 2_000_000;

  private final JsonGenerator json;
  private final Budget budget;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final IdentityHashMap<Outline.Statement, Integer> numbers = new IdentityHashMap<>();

  private HtmlExplanation(JsonGenerator json, Budget budget) {
    this.json = json;
    this.budget = budget;
  }

  public static String of(Outline outline, Checker.Verified verified, Budget budget) {
    if (verified.steps() > MAX_STEPS) {
      throw new OverBudgetException(
          "a page holds at most " + MAX_STEPS + " steps, and this proof has " + verified.steps());
    }
    StringWriter data = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(data)) {
      json.setHighestNonEscapedChar(127);
      new HtmlExplanation(json, budget).write(outline, verified);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // With no "<" in the data, nothing in it can end its element.
    String[] parts = {
      resource("page.css"),
      resource("drawing.js") + resource("page.js"),
      data.toString().replace("<", "\\u003c")
    };
    String[] frame = resource("page.html").split("@PART@", -1);
    return frame[0] + parts[0] + frame[1] + parts[2] + frame[2] + parts[1] + frame[3];
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlExplanation.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Outline outline, Checker.Verified verified) throws IOException {
    json.writeStartObject();
    json.writeStringField("statement", verified.claim().statement());
    json.writeNumberField("leftLength", StringUtils.split(verified.claim().left()).length);
    json.writeArrayFieldStart("relations");
    for (Map.Entry<Relation, RelationCounts> row :
        RelationCounts.of(outline.proof, budget).entrySet()) {
      json.writeArray(
          new String[] {
            row.getKey().label(), "" + row.getValue().written(), "" + row.getValue().expanded()
          },
          0,
          3);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("statements");
    for (Outline.Statement rule : outline.rules) {
      statement(rule);
    }
    statement(outline.claim);
    json.writeEndArray();
    json.writeFieldName("texts");
    json.writeArray(texts.keySet().toArray(new String[0]), 0, texts.size());
    json.writeEndObject();
  }

  private void statement(Outline.Statement statement) throws IOException {
    numbers.put(statement, numbers.size());
    json.writeStartObject();
    json.writeStringField("name", statement.name);
    json.writeStringField("kind", statement.kind);
    json.writeNumberField("size", statement.size);
    json.writeNumberField("lowered", numbers.getOrDefault(statement.lowered, -1));
    json.writeFieldName("left");
    items(statement.left);
    json.writeFieldName("right");
    items(statement.right);
    json.writeArrayFieldStart("about");
    for (Map.Entry<String, String> note : statement.about.entrySet()) {
      json.writeArray(new String[] {note.getKey(), note.getValue()}, 0, 2);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("steps");
    for (Outline.Edit edit : statement.edits) {
      budget.checkTime();
      edit(edit);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** A move is [from, to], and any other step [at, cited, detail, removed, added]. */
  private void edit(Outline.Edit edit) throws IOException {
    json.writeStartArray();
    json.writeNumber(edit.at());
    json.writeNumber(edit.to() >= 0 ? edit.to() : numbers.getOrDefault(edit.cited(), -1));
    if (edit.to() < 0) {
      json.writeNumber(
          text(edit.cited() == null ? edit.rule() + " " + edit.detail() : edit.detail()));
      items(edit.removed());
      items(edit.added());
    }
    json.writeEndArray();
  }

  private void items(List<String> items) throws IOException {
    json.writeArray(items.stream().mapToInt(this::text).toArray(), 0, items.size());
  }

  private int text(String text) {
    return texts.computeIfAbsent(text, key -> texts.size());
  }
}
