package org.dyadcert.netlist;

import java.util.ArrayList;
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

/**
 * Decides a question about circuits without H, in a fixed order of the outputs. Both sides are
 * taken to one circuit, which defines the nodes of LEFT and then writes some of them to the
 * outputs. For a measured claim those are the measured outputs alone. docs/netlists.md has the
 * method.
 */
public final class NetlistProver {
  /** What came of a question. */
  public sealed interface Outcome {}

  /** The steps turn LEFT, followed by that global phase, into RIGHT. */
  public record Equal(Angle phase, List<CircuitStep> steps) implements Outcome {}

  /** This input should tell the circuits apart, at least beside the input 0. */
  public record Suspect(BitSet input) implements Outcome {}

  private final Question question;
  private final Budget budget;
  private final boolean isMeasured;
  private final int digits;

  private NetlistProver(Question question, Budget budget) {
    Circuit left = question.left();
    Circuit right = question.right();
    this.question = question;
    this.budget = budget;
    this.isMeasured = question.allowed().measured().isPresent();
    boolean hasPhases = question.has(Gate.Kind.Z) || question.has(Gate.Kind.P);
    this.digits = isMeasured || !hasPhases ? 0 : 1 + Math.max(left.level(), right.level());
  }

  /**
   * The budget's steps bound the proof.
   *
   * @throws OverBudgetException if there is neither a proof within that, nor a difference in sight
   */
  public static Outcome decide(Question question, Budget budget) {
    Angle phase =
        question.allowed().measured().isPresent()
            ? Angle.ZERO
            : PhaseRemoval.atZero(question.right()).minus(PhaseRemoval.atZero(question.left()));
    return question.allowed().allowsPhase(phase)
        ? new NetlistProver(question, budget).withPhase(phase)
        : new Suspect(new BitSet());
  }

  private Outcome withPhase(Angle phase) {
    CircuitDerivation left =
        withoutPhases(Circuit.concat(question.left().gates(), Gate.phases(phase)));
    CircuitDerivation right = withoutPhases(question.right().gates());
    List<Gate> leftGates = List.copyOf(left.gates().subList(0, left.size() - digits));
    List<Gate> rightGates = List.copyOf(right.gates().subList(0, right.size() - digits));
    BitSet touched = new BitSet();
    for (Gate gate : Circuit.concat(leftGates, rightGates)) {
      for (int wire : gate.wires()) {
        touched.set(wire);
      }
    }
    BitSet clean = question.allowed().ancillaSet();
    clean.set(question.wires(), question.wires() + digits);
    BitSet free = (BitSet) touched.clone();
    free.andNot(clean);
    BitSet kept = isMeasured ? new BitSet() : touched;
    for (int wire : question.allowed().measured().orElse(List.of())) {
      kept.set(wire, touched.get(wire));
    }

    StandIns standIns = new StandIns(increasing(touched), question.wires() + digits);
    Netlist netlist = new Netlist(standIns.end() + 1);
    Sweep sweep = new Sweep(netlist, increasing(free), left.size() + right.size(), budget);
    Sweep.Run leftRun = sweep.run(leftGates, kept);
    int shared = netlist.end();
    Sweep.Run rightRun = sweep.run(rightGates, kept);
    Optional<BitSet> input = matchOutputs(sweep, leftRun, rightRun, increasing(kept));
    if (input.isPresent()) {
      return new Suspect(input.get());
    }

    NodeSteps there =
        new NodeSteps(left, netlist, standIns, standIns.enter(left, leftGates.size(), clean));
    there.follow(leftRun.updates(), leftGates.size());
    NodeSteps back =
        new NodeSteps(right, netlist, standIns, standIns.enter(right, rightGates.size(), clean));
    back.defineBelow(shared);
    back.follow(rightRun.updates(), rightGates.size());
    if (isMeasured) {
      standIns.dropSwaps(left, kept);
      standIns.dropSwaps(right, kept);
    }
    there.keepValues(increasing(kept));
    back.keepValues(increasing(kept));
    back.dropFrom(shared);
    if (!left.gates().equals(right.gates())) {
      throw new IllegalStateException("the two netlists do not meet");
    }
    return new Equal(phase, CircuitStep.joined(left.steps(), List.of(), right.steps()));
  }

  private CircuitDerivation withoutPhases(List<Gate> gates) {
    CircuitDerivation proof = new CircuitDerivation(new Circuit(question.wires(), gates), budget);
    if (isMeasured) {
      PhaseRemoval.drop(proof, question.wires());
    } else {
      PhaseRemoval.count(proof, question.wires(), digits);
    }
    return proof;
  }

  /** Gives the outputs of RIGHT the values of LEFT's, or returns an input on which one differs. */
  private Optional<BitSet> matchOutputs(Sweep sweep, Sweep.Run left, Sweep.Run right, int[] kept) {
    List<Integer> open = new ArrayList<>();
    List<List<Monomial>> differences = new ArrayList<>();
    for (int wire : kept) {
      if (!left.value(wire).equals(right.value(wire))) {
        open.add(wire);
        differences.add(Monomial.sum(left.value(wire), right.value(wire)));
      }
    }
    Optional<BitSet> input = sweep.inputThatSetsAny(differences);
    for (int done = 0; done < open.size() && input.isEmpty(); done++) {
      if (!right.restate(open.get(done), left.value(open.get(done)))) {
        throw new OverBudgetException(
            "as netlists, the circuits are too far apart on "
                + (open.size() - done)
                + " of "
                + kept.length
                + " outputs");
      }
    }
    return input;
  }

  private static int[] increasing(BitSet wires) {
    int[] list = new int[wires.cardinality()];
    for (int place = 0, wire = -1; place < list.length; place++) {
      wire = wires.nextSetBit(wire + 1);
      list[place] = wire;
    }
    return list;
  }
}
