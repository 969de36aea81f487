package org.dyadcert.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.Resources;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Relation;

/**
 * A proof as one page that needs no network. The proof goes in as JSON data, and the page's script
 * puts every name and note into the document as text.
 *
 * <p>Long proofs repeat themselves, so each text and each change is written once, and a step is two
 * numbers.
 */
public final class HtmlExplanation {
  public static final long MAX_STEPS = 2_000_000;

  private final JsonGenerator json;
  private final Budget budget;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<Edit.Change, Integer> changes = new LinkedHashMap<>();
  private final IdentityHashMap<Statement, Integer> numbers = new IdentityHashMap<>();

  private HtmlExplanation(JsonGenerator json, Budget budget) {
    this.json = json;
    this.budget = budget;
  }

  public static String of(Outline outline, Claim claim, Budget budget) {
    StringWriter data = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(data)) {
      json.setHighestNonEscapedChar(127);
      new HtmlExplanation(json, budget).write(outline, claim);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // With no "<" in the data, nothing in it can end its element.
    String proof = data.toString().replace("<", "\\u003c");
    String script = resource("drawing.js") + resource("walk.js") + resource("page.js");
    String[] frame = resource("page.html").split("@PART@", -1);
    return frame[0] + resource("page.css") + frame[1] + proof + frame[2] + script + frame[3];
  }

  private static String resource(String name) {
    return Resources.text(HtmlExplanation.class, name);
  }

  private void write(Outline outline, Claim claim) throws IOException {
    json.writeStartObject();
    json.writeStringField("statement", claim.statement());
    json.writeFieldName("remarks");
    strings(outline.remarks());
    terms(outline.relaxation, outline.claim);
    json.writeArrayFieldStart("relations");
    for (Map.Entry<Relation, RelationCounts> row :
        RelationCounts.of(outline.proof, budget).entrySet()) {
      RelationCounts counts = row.getValue();
      strings(List.of(row.getKey().label(), "" + counts.written(), "" + counts.expanded()));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("statements");
    for (Statement rule : outline.rules) {
      statement(rule);
    }
    statement(outline.claim);
    json.writeEndArray();
    json.writeArrayFieldStart("changes");
    for (Edit.Change change : changes.keySet()) {
      change(change);
    }
    json.writeEndArray();
    json.writeFieldName("texts");
    strings(texts.keySet());
    json.writeEndObject();
  }

  /** What the claim's drawing shows of its relaxation. */
  private void terms(Relaxation relaxation, Statement claim) throws IOException {
    json.writeNumberField("leftLength", claim.left.size() - relaxation.suffix().size());
    json.writeBooleanField("strict", relaxation.isStrict());
    json.writeFieldName("ancillas");
    integers(relaxation.ancillas().stream().mapToInt(Integer::intValue));
    if (relaxation.measured().isPresent()) {
      Set<Integer> measured = new TreeSet<>(relaxation.measured().get());
      json.writeFieldName("measuredLeft");
      integers(
          IntStream.range(0, claim.size)
              .filter(wire -> measured.contains(relaxation.destination(wire))));
      json.writeFieldName("measuredRight");
      integers(measured.stream().mapToInt(Integer::intValue));
    }
  }

  private void statement(Statement statement) throws IOException {
    numbers.put(statement, numbers.size());
    json.writeStartObject();
    json.writeStringField("name", Source.printable(statement.name));
    json.writeStringField("kind", statement.kind.name().toLowerCase(Locale.ROOT));
    json.writeNumberField("size", statement.size);
    json.writeNumberField("scratch", statement.scratch);
    json.writeNumberField("lowered", numbers.getOrDefault(statement.lowered, -1));
    json.writeNumberField("halved", numbers.getOrDefault(statement.halved, -1));
    json.writeFieldName("left");
    items(statement.left);
    json.writeFieldName("right");
    items(statement.right);
    json.writeArrayFieldStart("halving");
    for (Map.Entry<String, List<String>> gate : statement.halving.entrySet()) {
      items(Stream.concat(Stream.of(gate.getKey()), gate.getValue().stream()).toList());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("about");
    for (Map.Entry<String, String> note : statement.about.entrySet()) {
      strings(List.of(note.getKey(), note.getValue()));
    }
    json.writeEndArray();
    json.writeFieldName("steps");
    steps(statement.edits);
    json.writeEndObject();
  }

  /** A step is its offset, and then its change; or for a move, the complement of its goal. */
  private void steps(Iterable<Edit> edits) throws IOException {
    json.writeStartArray();
    for (Edit edit : edits) {
      budget.checkTime();
      json.writeNumber(edit.at());
      json.writeNumber(
          edit instanceof Edit.Move move
              ? ~move.to()
              : changes.computeIfAbsent(((Edit.Replace) edit).change(), key -> changes.size()));
    }
    json.writeEndArray();
  }

  /** It is [cited, rule, detail, removed, added]. */
  private void change(Edit.Change change) throws IOException {
    json.writeStartArray();
    json.writeNumber(numbers.getOrDefault(change.cited(), -1));
    json.writeNumber(text(change.rule()));
    json.writeNumber(text(change.detail()));
    items(change.removed());
    items(change.added());
    json.writeEndArray();
  }

  private void items(List<String> items) throws IOException {
    integers(items.stream().mapToInt(this::text));
  }

  private void integers(IntStream values) throws IOException {
    int[] array = values.toArray();
    json.writeArray(array, 0, array.length);
  }

  private void strings(Collection<String> values) throws IOException {
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }

  private int text(String text) {
    return texts.computeIfAbsent(text, key -> texts.size());
  }
}
