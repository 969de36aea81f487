package org.dyadcert;

import java.util.Objects;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;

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
  private CircuitProver prover;

  /** Starts from a circuit. The options give the strategy, and the time limit of each call. */
  public Rewriter(Operator circuit, Options options) {
    this.start = requireCircuit(circuit);
    this.options = options;
    this.proof = new CircuitDerivation(start.circuit(), Budget.untimed());
    this.prover = newProver();
  }

  private CircuitProver newProver() {
    return new CircuitProver(options.request().strategy(), Budget.untimed());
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
    Circuit old = new Circuit(proof.wires(), proof.gates().subList(from, to));
    Circuit goal = new Circuit(proof.wires(), requireCircuit(replacement).circuit().gates());
    CircuitProver deciding = prover;
    try {
      Decision decision =
          ApiCall.run(options, budget -> deciding.decide(new Question(old, goal, Relaxation.NONE)));
      if (!(decision instanceof Decision.Equal equal)) {
        return Verdict.Outcome.DIFFERENT;
      }
      if (proof.budget().stepsSpent() + equal.proof().steps().size() > Budget.DEFAULT_STEPS) {
        return Verdict.Outcome.UNDECIDED;
      }
      equal.proof().steps().forEach(step -> proof.perform(step.shifted(from)));
      return Verdict.Outcome.EQUAL;
    } catch (InputException | UndecidedException e) {
      prover = newProver(); // The old one may still be winding down.
      return Verdict.Outcome.UNDECIDED;
    }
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
