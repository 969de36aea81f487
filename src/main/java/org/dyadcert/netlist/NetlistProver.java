package org.dyadcert.netlist;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.rewrite.loop.WordBridge;

/**
 * Decides a question about circuits without H, in a fixed order of the outputs. For a measured
 * claim it compares the measured outputs alone. docs/netlists.md has the method.
 */
public final class NetlistProver {
  /** What came of a question. */
  public sealed interface Outcome {}

  /** The steps turn LEFT, followed by that global phase, into RIGHT. */
  public record Equal(Angle phase, List<CircuitStep> steps) implements Outcome {}

  /** This input should tell the circuits apart, at least beside the input 0. */
  public record Suspect(BitSet input) implements Outcome {}

  /** Estimates are rough, so they stay well below the limit on steps. */
  private static final long MAX_COST = Budget.DEFAULT_STEPS * 2 / 3;

  /** A plan that costs more is made again with the sides exchanged, which may cost far less. */
  private static final long GOOD_COST = 300_000;

  private final Angle phase;
  private final Budget budget;
  private final CircuitDerivation left;
  private final CircuitDerivation right;
  private final List<Gate> leftGates;
  private final List<Gate> rightGates;
  private final Wires wires;
  private final StandIns standIns;

  private NetlistProver(Question question, Angle phase, Budget budget) {
    this.phase = phase;
    this.budget = budget;
    int own = question.wires();
    List<Gate> withPhase = Circuit.concat(question.left().gates(), Gate.phases(phase));
    left = new CircuitDerivation(new Circuit(own, withPhase), budget);
    right = new CircuitDerivation(question.right(), budget);
    boolean isMeasured = question.allowed().measured().isPresent();
    int digits = 0;
    if (isMeasured) {
      PhaseRemoval.drop(left, own);
      PhaseRemoval.drop(right, own);
    } else if (question.has(Gate.Kind.Z) || question.has(Gate.Kind.P)) {
      digits = 1 + Math.max(question.left().level(), question.right().level());
      PhaseRemoval.count(left, own, digits);
      PhaseRemoval.count(right, own, digits);
    }
    leftGates = List.copyOf(left.gates().subList(0, left.size() - digits));
    rightGates = List.copyOf(right.gates().subList(0, right.size() - digits));
    BitSet touched = new BitSet();
    for (Gate gate : Circuit.concat(leftGates, rightGates)) {
      for (int place = 0; place < gate.width(); place++) {
        touched.set(gate.wire(place));
      }
    }
    BitSet clean = question.allowed().ancillaSet();
    clean.set(own, own + digits);
    BitSet kept = isMeasured ? question.allowed().measuredSet() : touched;
    kept.and(touched);
    wires = new Wires(touched, clean, kept);
    standIns = new StandIns(Wires.increasing(touched), own + digits);
  }

  /**
   * The budget's steps bound the proof.
   *
   * @throws OverBudgetException if there is neither a proof within that, nor a difference in sight
   */
  public static Outcome decide(Question question, WordBridge bridge, Budget budget) {
    Angle phase =
        question.allowed().measured().isPresent()
            ? Angle.ZERO
            : PhaseRemoval.atZero(question.right()).minus(PhaseRemoval.atZero(question.left()));
    return question.allowed().allowsPhase(phase)
        ? new NetlistProver(question, phase, budget).byCheapestWay(bridge)
        : new Suspect(new BitSet());
  }

  private Outcome byCheapestWay(WordBridge bridge) {
    // Cases need to know that no input differs, which only a trial of all inputs tells.
    double byCases =
        Signatures.isExhaustive(wires.free().length)
            ? Math.max(GOOD_COST, CaseAnalysis.cost(leftGates, rightGates, wires))
            : Double.POSITIVE_INFINITY;
    long limit = (long) Math.min(MAX_COST, byCases);
    Plan plan = new Plan(leftGates, rightGates, wires, standIns, limit, budget);
    Optional<BitSet> input = plan.difference();
    if (input.isPresent()) {
      return new Suspect(input.get());
    }
    boolean isComplete = plan.matchOutputs();
    if (!isComplete || plan.cost() > GOOD_COST) {
      Plan mirrored =
          new Plan(
              rightGates, leftGates, wires, standIns, isComplete ? plan.cost() : limit, budget);
      if (mirrored.matchOutputs()) {
        mirrored.follow(right, left);
        return proved();
      }
    }
    if (isComplete) {
      plan.follow(left, right);
    } else if (byCases <= MAX_COST) {
      CaseAnalysis.rewrite(left, leftGates.size(), rightGates, wires, standIns, bridge);
    } else {
      throw new OverBudgetException("as netlists, the circuits are too far apart");
    }
    return proved();
  }

  private Equal proved() {
    if (!left.gates().equals(right.gates())) {
      throw new IllegalStateException("the two netlists do not meet");
    }
    return new Equal(phase, CircuitStep.joined(left.steps(), List.of(), right.steps()));
  }
}
