package org.dyadcert.coq;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Step;

/**
 * Packs a proof's lemmas and steps into the bytes that Decoding.v reads. A step is a shift of the
 * cursor and the number of an action. Untrusted: a fault here can only make Coq refuse.
 */
final class ProofEncoder {
  /** In the order of the table in Relations.v. */
  private static final List<Relation> RELATIONS = List.of(Relation.values());

  /** The distinct actions of some steps, numbered from 1. */
  private static final class Actions {
    private final Map<ByteBuffer, Integer> numbers = new HashMap<>();
    private final Numbers spelled = new Numbers();

    int numberOf(Numbers action) {
      return numbers.computeIfAbsent(
          ByteBuffer.wrap(action.toBytes()),
          unseen -> {
            spelled.append(action);
            return numbers.size() + 1;
          });
    }

    Numbers before(Numbers steps) {
      return new Numbers().number(numbers.size()).append(spelled).append(steps);
    }
  }

  private final Budget budget;
  private final IdentityHashMap<Object, Integer> lemmaNumbers = new IdentityHashMap<>();
  private final Actions onWords = new Actions();
  private final Actions onCircuits = new Actions();

  private ProofEncoder(Budget budget) {
    this.budget = budget;
  }

  /** The input of read_word_proof or of read_circuit_proof. */
  static byte[] encode(Proof proof, Budget budget) {
    ProofEncoder encoder = new ProofEncoder(budget);
    LemmaOrder order = LemmaOrder.of(proof);
    if (proof instanceof Proof.OfCircuits circuits) {
      return encoder
          .wordProof(order.wordLemmas(), List.of())
          .append(encoder.circuitProof(order.circuitLemmas(), circuits))
          .toBytes();
    }
    return encoder.wordProof(order.wordLemmas(), ((Proof.OfWords) proof).claim().steps()).toBytes();
  }

  private Numbers wordProof(List<Lemma> lemmas, List<Step> steps) {
    Numbers out = new Numbers().number(lemmas.size());
    for (Lemma lemma : lemmas) {
      out.number(numberOf(lemma));
      word(out, lemma.left());
      word(out, lemma.right());
      wordSteps(out, lemma.steps());
    }
    wordSteps(out, steps);
    return onWords.before(out);
  }

  private static void word(Numbers out, Word word) {
    out.number(word.letters().size());
    for (Generator letter : word.letters()) {
      out.list(letter.indices());
    }
  }

  private void wordSteps(Numbers out, List<Step> steps) {
    out.number(steps.size());
    int cursor = 0;
    for (Step step : steps) {
      budget.checkTime();
      Numbers action = new Numbers();
      if (step instanceof Step.Move move) {
        out.signed(move.from() - cursor);
        cursor = move.to();
        action.number(0).signed(move.to() - move.from());
      } else {
        Step.Rewrite rewrite = (Step.Rewrite) step;
        out.signed(rewrite.at() - cursor);
        cursor = rewrite.at();
        if (rewrite.rule() instanceof Relation relation) {
          action.number(2).number(RELATIONS.indexOf(relation)).list(rewrite.with());
        } else {
          action.number(1).number(numberOf(rewrite.rule())).list(shortened(rewrite.with()));
        }
        action.flag(rewrite.reverse());
      }
      out.number(onWords.numberOf(action));
    }
  }

  /** Coq takes a lemma with IH only under the identity, which it knows as the empty list. */
  private static int[] shortened(int[] image) {
    for (int place = 0; place < image.length; place++) {
      if (image[place] != place + 1) {
        return image;
      }
    }
    return new int[0];
  }

  private Numbers circuitProof(List<CircuitLemma> lemmas, Proof.OfCircuits claim) {
    Numbers out = new Numbers().number(lemmas.size());
    for (CircuitLemma lemma : lemmas) {
      out.number(numberOf(lemma)).number(lemma.wires());
      circuit(out, lemma.left());
      circuit(out, lemma.right());
      if (lemma.word().isPresent()) {
        out.number(0).number(numberOf(lemma.word().get()));
      } else if (lemma.halved().isPresent()) {
        out.number(1).number(numberOf(lemma.halved().get()));
      } else {
        circuitSteps(out.number(2).number(lemma.scratch()), lemma.steps());
      }
    }
    circuitSteps(out.number(claim.scratch()), claim.steps());
    return onCircuits.before(out);
  }

  private static void circuit(Numbers out, Circuit circuit) {
    out.number(circuit.size());
    for (Gate gate : circuit.gates()) {
      gate(out, gate);
    }
  }

  private static Numbers gate(Numbers out, Gate gate) {
    return switch (gate.kind()) {
      case H -> out.number(0).number(gate.target());
      case X -> out.number(1).list(gate.controls()).number(gate.target());
      case Z, P ->
          out.number(2)
              .number(gate.angle().numerator())
              .number(gate.angle().level())
              .list(gate.controls());
    };
  }

  private void circuitSteps(Numbers out, List<CircuitStep> steps) {
    out.number(steps.size());
    int cursor = 0;
    for (CircuitStep step : steps) {
      budget.checkTime();
      Numbers action = new Numbers();
      if (step instanceof CircuitStep.Move move) {
        out.signed(move.from() - cursor);
        cursor = move.to();
        action.number(0).signed(move.to() - move.from());
      } else if (step instanceof CircuitStep.Rewrite rewrite) {
        out.signed(rewrite.at() - cursor);
        cursor = rewrite.at();
        action.number(1).number(numberOf(rewrite.lemma())).number(rewrite.wires().length);
        for (int[] set : rewrite.wires()) {
          action.list(set);
        }
        action.flag(rewrite.reverse());
      } else {
        CircuitStep.Idle idle = (CircuitStep.Idle) step;
        out.signed(idle.at() - cursor);
        cursor = idle.at();
        gate(action.number(idle.insert() ? 3 : 2), idle.gate());
      }
      out.number(onCircuits.numberOf(action));
    }
  }

  private int numberOf(Object lemma) {
    return lemmaNumbers.computeIfAbsent(lemma, unseen -> lemmaNumbers.size() + 1);
  }
}
