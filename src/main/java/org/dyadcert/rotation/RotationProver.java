package org.dyadcert.rotation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.CommonEnds;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.clifford.TwinCancellation;
import org.dyadcert.lifting.HiddenSwaps;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.GlobalPhase;
import org.dyadcert.phase.ParityExpansion;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.word.fast.FastStrategy;

/**
 * Proves circuits with phase gates equal. It spells their miter as Clifford gates and rotations,
 * plans the merges on a tableau, and makes steps only if the plan leaves nothing.
 */
public final class RotationProver {
  /** A tableau takes quadratic memory. */
  public static final int MAX_WIRES = 20_000;

  private static final int MAX_GATES = 4_000_000;

  private final CircuitDerivation proof;

  /** The miter's offset, the length of its first half, and the number of gates after it. */
  private int start;

  private int junction;
  private int after;

  private RotationProver(Circuit left, Budget budget) {
    requireFewWires(left.wires());
    this.proof = new CircuitDerivation(left, budget.limitedTo(Budget.DEFAULT_STEPS));
  }

  static void requireFewWires(int wires) {
    if (wires > MAX_WIRES) {
      throw new OverBudgetException("rotations are merged on at most " + MAX_WIRES + " wires");
    }
  }

  /**
   * The proof that LEFT and some global phase equal RIGHT, on inputs whose ancillas are 0.
   *
   * @throws OverBudgetException if the circuits are too large for it
   */
  public static Optional<Proof.OfCircuits> prove(Question question, Budget budget) {
    return prove(question, () -> false, budget);
  }

  /**
   * As above. Before a long search for merges it lets the caller look for a difference, and stop
   * it.
   */
  public static Optional<Proof.OfCircuits> prove(
      Question question, BooleanSupplier isHopeless, Budget budget) {
    if (!HiddenSwaps.abound(question.left().gates())
        && !HiddenSwaps.abound(question.right().gates())) {
      return proveAsGiven(question, isHopeless, budget);
    }
    WordBridge bridge = new WordBridge(FastStrategy::new, budget);
    CircuitDerivation left = unrouted(question.left(), bridge);
    CircuitDerivation right = unrouted(question.right(), bridge);
    return proveAsGiven(question.about(left.gates(), right.gates()), isHopeless, budget)
        .map(
            proof ->
                new Proof.OfCircuits(
                    question.left(),
                    question.right(),
                    proof.relaxation(),
                    CircuitStep.joined(left.steps(), proof.steps(), right.steps())));
  }

  /** Swaps would pile up in the junction, where every rotation has to cross them. */
  private static CircuitDerivation unrouted(Circuit side, WordBridge bridge) {
    CircuitDerivation proof =
        new CircuitDerivation(side, bridge.budget().limitedTo(Budget.DEFAULT_STEPS));
    HiddenSwaps.uncover(proof);
    SwapRemoval.run(proof, bridge, SwapSteps::passGate);
    return proof;
  }

  private static Optional<Proof.OfCircuits> proveAsGiven(
      Question question, BooleanSupplier isHopeless, Budget budget) {
    BitSet ancillas = question.allowed().ancillaSet();
    RotationProver prover = new RotationProver(question.left(), budget);
    RotationMiter miter =
        prover.miter(question.right(), CommonEnds.of(question.left(), question.right(), ancillas));
    PlanRunner runner =
        new PlanRunner(prover.proof, prover.start, miter.left.size(), miter.right.size());
    MergePlanner.plan(miter, ancillas, isHopeless, budget);
    Optional<List<Gate>> idle =
        miter.size() == 0 ? AncillaGates.of(miter.tableau, ancillas) : Optional.empty();
    if (idle.isEmpty()) {
      return Optional.empty();
    }
    budget.report("the rotations all merge, and the steps for that are left");
    runner.run(miter.plan);
    runner.eraseJunction(idle.get());
    return Optional.of(prover.withGlobalPhase(question, runner.junctionEnd()));
  }

  /**
   * The order of the outputs, if the inverse of LEFT and then RIGHT merge to a mere permutation.
   */
  public static Optional<List<Integer>> permutation(
      Question question, BooleanSupplier isHopeless, Budget budget) {
    RotationProver prover = new RotationProver(question.left().inverse(), budget);
    RotationMiter miter = prover.miter(question.right().inverse(), new CommonEnds(0, 0));
    MergePlanner.plan(miter, new BitSet(), isHopeless, budget);
    Integer[] order = new Integer[question.wires()];
    for (int wire = 0; wire < order.length; wire++) {
      int source = miter.tableau.z(wire).nextWire(0);
      if (miter.size() > 0
          || !miter.tableau.z(wire).equals(Pauli.z(source))
          || !miter.tableau.x(wire).equals(Pauli.x(source))) {
        return Optional.empty();
      }
      order[source] = wire;
    }
    return Optional.of(List.of(order));
  }

  /**
   * Puts the inverse of RIGHT and then RIGHT after LEFT, but for the gates at their common ends.
   */
  private RotationMiter miter(Circuit right, CommonEnds ends) {
    start = ends.head();
    junction = proof.size() - start - ends.tail();
    after = right.size() - start;
    GateSteps.insertWithInverse(proof, start + junction, Circuit.inverse(ends.between(right)));
    cancelTwins();
    junction = spellOut(proof, start, start + junction, false) - start;
    int end = spellOut(proof, start + junction, proof.size() - after, true);
    return new RotationMiter(proof.wires(), proof.gates().subList(start, end), junction);
  }

  /** A gate on many wires is dear to spell out, so it is better met by its twin. */
  private void cancelTwins() {
    if (proof.gates().subList(start, proof.size() - after).stream()
        .allMatch(gate -> gate.width() <= 3)) {
      return;
    }
    junction = TwinCancellation.pass(proof, start, start + junction) - start;
    for (int coming = proof.size() - after - start - junction; coming > 0; coming--) {
      int size = proof.size();
      int twin = TwinCancellation.towards(proof, size - after - coming, start - 1);
      junction -= twin < start + junction && proof.size() == size - 2 ? 1 : 0;
    }
  }

  /**
   * Leaves Clifford gates and rotations from one offset up to another, and returns where they end.
   */
  public static int spellOut(CircuitDerivation proof, int from, int to, boolean mirrored) {
    int after = proof.size() - to;
    for (int at = to - 1; at >= from; at--) {
      Gate gate = proof.gate(at);
      if (ParityExpansion.isNeeded(gate)) {
        if (!ParityExpansion.isPossible(gate) || proof.size() > MAX_GATES) {
          throw new OverBudgetException(
              "a gate on " + gate.width() + " wires is too large to spell as rotations");
        }
        ParityExpansion.expand(proof, at, mirrored);
      }
    }
    return proof.size() - after;
  }

  private Proof.OfCircuits withGlobalPhase(Question question, int miterEnd) {
    Angle phase = miterEnd == start ? Angle.ZERO : proof.gate(start).angle().negate();
    List<CircuitStep> steps =
        phase.isZero() ? proof.steps() : GlobalPhase.stepsThatClaim(proof, start);
    return new Proof.OfCircuits(
        question.left(), question.right(), question.allowed().withPhase(phase), steps);
  }
}
