package org.dyadcert.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.Mirror;

/**
 * Writes one self-contained Coq file: the development, and then for each proof its data and its
 * theorem. Lemmas go by number, so no text of a certificate reaches the file.
 */
public final class CoqExport {
  private static final List<String> DEVELOPMENT =
      List.of(
          "Meaning",
          "Basics",
          "Renaming",
          "Relations",
          "Words",
          "Gates",
          "Lowering",
          "Swaps",
          "Circuits");

  /** Coq's parser recurses on a list, so a long one is defined in parts. */
  private static final int PART = 400;

  private final StringBuilder text;
  private final String prefix;
  private final Budget budget;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private int parts;

  private CoqExport(StringBuilder text, String prefix, Budget budget) {
    this.text = text;
    this.prefix = prefix;
    this.budget = budget;
  }

  /** One proof's theorem is called claim; several are claim_1, claim_2 and so on. */
  public static String of(List<Proof> proofs, Budget budget) {
    StringBuilder text = new StringBuilder();
    text.append(
        "(* Written by dyadcert. To audit it, read the first part and the theorems named claim. *)\n");
    for (String file : DEVELOPMENT) {
      text.append('\n').append(source(file).replaceAll("(?m)^From Dyadcert .*\\n", ""));
    }
    for (int i = 0; i < proofs.size(); i++) {
      new CoqExport(text, proofs.size() == 1 ? "claim" : "claim_" + (i + 1), budget)
          .theorem(proofs.get(i));
    }
    return text.toString();
  }

  private static String source(String file) {
    try (InputStream in =
        Objects.requireNonNull(CoqExport.class.getResourceAsStream(file + ".v"), file)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void theorem(Proof proof) {
    text.append("\n(** * A certificate, and what it proves *)\n\n");
    LemmaOrder order = LemmaOrder.of(proof);
    String onWords =
        define(
            "word_lemmas", "word_lemma", order.wordLemmas().stream().map(this::wordLemma).toList());
    String statement;
    String proved;
    if (proof instanceof Proof.OfCircuits circuits) {
      String onCircuits =
          define(
              "circuit_lemmas",
              "circuit_lemma",
              order.circuitLemmas().stream().map(this::circuitLemma).toList());
      String steps = define("steps", "circuit_step", circuitSteps(circuits.steps()));
      Relaxation relaxation = circuits.relaxation();
      statement =
          "circuits_equal\n  (* ancillas *) "
              + list("N", strings(relaxation.ancillas()))
              + "%N"
              + "\n  (* permutation *) "
              + list("N", strings(relaxation.permutation()))
              + "%N"
              + "\n  (* negated *) "
              + relaxation.phase().isPi()
              + "\n  "
              + define("left", "gate", gates(circuits.left()))
              + " "
              + define("right", "gate", gates(circuits.right()));
      proved =
          "check_circuits_sound with (on_words := "
              + onWords
              + ") (on_circuits := "
              + onCircuits
              + ") (steps := "
              + steps
              + ")";
    } else {
      Lemma claim = ((Proof.OfWords) proof).claim();
      String steps = define("steps", "word_step", wordSteps(claim.steps()));
      statement =
          "words_equal "
              + claim.n()
              + " "
              + define("left", "letter", letters(claim.left()))
              + " "
              + define("right", "letter", letters(claim.right()));
      proved = "check_words_sound with (lemmas := " + onWords + ") (steps := " + steps + ")";
    }
    text.append("\nTheorem ").append(prefix).append(" : ").append(statement).append(".\n");
    text.append("Proof. apply ").append(proved).append(". vm_cast_no_check (eq_refl true). Qed.\n");
    text.append("Print Assumptions ").append(prefix).append(".\n");
  }

  private String wordLemma(Lemma lemma) {
    return "WordLemma "
        + number(lemma)
        + " "
        + list("letter", letters(lemma.left()))
        + " "
        + list("letter", letters(lemma.right()))
        + " "
        + named("word_step", wordSteps(lemma.steps()));
  }

  private String circuitLemma(CircuitLemma lemma) {
    String statement =
        number(lemma)
            + " "
            + list("gate", gates(lemma.left()))
            + " "
            + list("gate", gates(lemma.right()));
    return lemma.word().isPresent()
        ? "FromWords " + statement + " " + lemma.wires() + " " + number(lemma.word().get())
        : "FromSteps " + statement + " " + named("circuit_step", circuitSteps(lemma.steps()));
  }

  private List<String> wordSteps(List<Step> steps) {
    List<String> terms = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Rewrite rewrite) {
        String rule =
            rewrite.rule() instanceof Relation relation
                ? "ByRelation R" + relation.label()
                : "ByLemma " + number(rewrite.rule());
        // A lemma with IH takes the identity only in its short form.
        boolean identity =
            rewrite.rule() instanceof Lemma lemma
                && Arrays.equals(
                    rewrite.with(), Mirror.identity(Math.min(lemma.n(), rewrite.with().length)));
        terms.add(
            rule
                + " "
                + rewrite.at()
                + " "
                + (identity ? "[]" : numbers("positive", rewrite.with()))
                + " "
                + rewrite.reverse());
      } else if (step instanceof Step.Move move) {
        terms.add("MoveLetter " + move.from() + " " + move.to());
      }
    }
    return terms;
  }

  private List<String> circuitSteps(List<CircuitStep> steps) {
    List<String> terms = new ArrayList<>();
    for (CircuitStep step : steps) {
      if (step instanceof CircuitStep.Rewrite rewrite) {
        List<String> sets = Arrays.stream(rewrite.wires()).map(set -> numbers("N", set)).toList();
        terms.add(
            "Place "
                + number(rewrite.lemma())
                + " "
                + rewrite.at()
                + " "
                + list("(list N)", sets)
                + " "
                + rewrite.reverse());
      } else if (step instanceof CircuitStep.Move move) {
        terms.add("MoveGate " + move.from() + " " + move.to());
      } else if (step instanceof CircuitStep.Idle idle) {
        terms.add("Idle (" + gate(idle.gate()) + ") " + idle.at() + " " + idle.insert());
      }
    }
    return terms;
  }

  private static List<String> letters(Word word) {
    return word.letters().stream()
        .map(
            letter ->
                (letter.arity() == 1 ? "Neg" : letter.kind().symbol())
                    + Arrays.stream(letter.indices())
                        .mapToObj(index -> " " + index)
                        .collect(Collectors.joining()))
        .toList();
  }

  private List<String> gates(Circuit circuit) {
    return circuit.gates().stream().map(this::gate).toList();
  }

  private String gate(Gate gate) {
    return switch (gate.kind()) {
      case P -> throw new IllegalArgumentException("cannot export " + gate);
      case H -> "Had " + gate.target();
      case X -> "CX " + numbers("N", gate.controls()) + " " + gate.target();
      case Z -> "CZ " + numbers("N", gate.controls());
    };
  }

  private int number(Object lemma) {
    return numbers.computeIfAbsent(lemma, key -> numbers.size() + 1);
  }

  private String numbers(String type, int[] values) {
    return list(type, Arrays.stream(values).mapToObj(String::valueOf).toList())
        + (values.length == 0 ? "" : "%" + type);
  }

  private static List<String> strings(List<Integer> values) {
    return values.stream().map(String::valueOf).toList();
  }

  /** A list that stands in a definition of its own. */
  private String named(String type, List<String> terms) {
    return define("part" + ++parts, type, terms);
  }

  private String define(String role, String type, List<String> terms) {
    budget.checkTime();
    String body =
        terms.size() <= PART
            ? "["
                + String.join(";\n  ", terms)
                + "]"
                + (type.equals("N") || type.equals("positive") ? "%" + type : "")
            : list(type, terms);
    text.append("Definition ")
        .append(prefix)
        .append('_')
        .append(role)
        .append(" : list ")
        .append(type)
        .append(" :=\n ")
        .append(body)
        .append(".\n");
    return prefix + "_" + role;
  }

  private String list(String type, List<String> terms) {
    if (terms.size() <= PART) {
      return "[" + String.join(";", terms) + "]";
    }
    List<String> names = new ArrayList<>();
    for (int from = 0; from < terms.size(); from += PART) {
      names.add(named(type, terms.subList(from, Math.min(terms.size(), from + PART))));
    }
    return "(concat " + list("(list " + type + ")", names) + ")";
  }
}
