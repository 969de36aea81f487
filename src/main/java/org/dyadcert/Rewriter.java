package org.dyadcert;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.optimize.Replacements;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;

/**
 * Certifies the run of another optimizer: replace ranges of gates by equal ones, and then ask for
 * the certificate of the whole run. Not thread-safe.
 *
 * <pre>{@code
 * Rewriter run = new Rewriter(new CircuitBuilder(3).h(2).z(0, 1, 2).h(2).build(), Options.defaults());
 * run.replace(0, 3, new CircuitBuilder(3).x(0, 1, 2).build());
 * run.certificate().writeTo(Path.of("run.json"));
 * }</pre>
 */
public final class Rewriter {
  private final CircuitFile start;
  private final Options options;
  private final CircuitDerivation proof;

  /** Kept from call to call, so that the replacements share their lemmas. */
  private Replacements replacements;

  /** The steps of the lemmas that the proof cites, which the derivation does not count. */
  private long lemmaSteps;

  private final Set<CircuitLemma> cited = new HashSet<>();

  /** Starts from a circuit. The options give the strategy, and the time limit of each call. */
  public Rewriter(Operator circuit, Options options) {
    this.start = requireCircuit(circuit);
    this.options = options;
    this.proof = new CircuitDerivation(start.circuit(), Budget.untimed());
    this.replacements = newReplacements();
  }

  private Replacements newReplacements() {
    return new Replacements(options.request().strategy(), Budget.untimed());
  }

  private static CircuitFile requireCircuit(Operator operator) {
    if (operator.file instanceof CircuitFile circuit) {
      return circuit;
    }
    throw new IllegalArgumentException(operator.file.name() + " is a word, not a circuit");
  }

  /**
   * Replaces the gates from offset {@code from} up to {@code to}, if they are proved strictly equal
   * to the replacement. Otherwise nothing changes.
   *
   * @return EQUAL if they were replaced
   */
  public Verdict.Outcome replace(int from, int to, Operator replacement) {
    Objects.checkFromToIndex(from, to, proof.size());
    List<Gate> old = List.copyOf(proof.gates().subList(from, to));
    List<Gate> goal =
        new Circuit(proof.wires(), requireCircuit(replacement).circuit().gates()).gates();
    if (old.equals(goal)) {
      return Verdict.Outcome.EQUAL;
    }
    Replacements proving = replacements;
    Optional<CircuitStep.Rewrite> step;
    try {
      step = ApiCall.run(options, budget -> proving.prove(old, goal));
    } catch (InputException | UndecidedException e) {
      replacements = newReplacements(); // The old one may still be winding down.
      return Verdict.Outcome.UNDECIDED;
    }
    if (step.isEmpty()) {
      return Verdict.Outcome.DIFFERENT;
    }
    CircuitLemma lemma = step.get().lemma();
    long added = cited.contains(lemma) ? 0 : lemma.steps().size();
    if (proof.budget().stepsSpent() + lemmaSteps + added >= Budget.DEFAULT_STEPS) {
      return Verdict.Outcome.UNDECIDED;
    }
    cited.add(lemma);
    lemmaSteps += added;
    proof.perform(step.get().shifted(from));
    return Verdict.Outcome.EQUAL;
  }

  /** Returns the circuit as it stands. */
  public Operator circuit() {
    return new Operator(start.with(proof.circuit()));
  }

  /** Returns the replayed proof that the first circuit equals the present one. */
  public Certificate certificate() throws InputException, UndecidedException {
    Proof whole =
        new Proof.OfCircuits(start.circuit(), proof.circuit(), Relaxation.NONE, proof.steps());
    return ApiCall.run(options, budget -> Certificate.of(whole, budget));
  }
}
