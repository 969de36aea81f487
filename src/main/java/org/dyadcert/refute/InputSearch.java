package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.refute.verify.ResidueWitnesses;
import org.dyadcert.refute.verify.Witnesses;
import org.dyadcert.rewrite.loop.AffineLoop;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;
import org.dyadcert.simulate.TouchedWires;
import org.jspecify.annotations.Nullable;

/**
 * Looks for inputs on which two circuits differ, with their outputs in the order that they have.
 * This class chooses the inputs. Its subclasses compare amplitudes, or probabilities.
 */
public abstract sealed class InputSearch permits AmplitudeSearch, OutcomeSearch {
  /** How much a search may do: the basis states in one state, and two amounts of work. */
  public enum Effort {
    QUICK(1 << 10, 600_000, 20_000_000),
    MODERATE(1 << 13, 20_000_000, 500_000_000),
    THOROUGH(Witnesses.MAX_SUPPORT, Witnesses.MAX_WORK, 3_000_000_000L);

    private final int support;
    private final long work;
    private final long residueWork;

    Effort(int support, long work, long residueWork) {
      this.support = support;
      this.work = work;
      this.residueWork = residueWork;
    }

    public long work() {
      return work;
    }

    /** How often it may run that many gates on a dense vector. */
    long residuePasses(int gates, int wires) {
      return wires > ResidueWitnesses.MAX_WIRES ? 0 : (residueWork >> wires) / Math.max(1, gates);
    }

    public Simulator simulator(Budget budget) {
      return new Simulator(support, work, budget);
    }
  }

  private static final int RANDOM_INPUTS = 8;
  private static final int GATES_FIRED = 64;
  private static final int MAX_FAILED_RUNS = 2;

  final Question question;
  final Budget budget;
  final List<Gate> miter;
  final TouchedWires touched;
  Simulator simulator;
  @Nullable Evidence found;
  boolean looksEqual;
  int failedRuns;
  private final Effort effort;
  final SplittableRandom random = new SplittableRandom(0);

  InputSearch(Question question, Effort effort, Budget budget) {
    this.question = question;
    this.effort = effort;
    this.budget = budget;
    this.simulator = effort.simulator(budget);
    this.miter = question.miter();
    this.touched = new TouchedWires(miter);
  }

  /** The search for a question that allows no permutation. It runs once. */
  public static InputSearch of(Question question, Effort effort, Budget budget) {
    return question.allowed().measured().isPresent()
        ? new OutcomeSearch(question, effort, budget)
        : new AmplitudeSearch(question, effort, budget);
  }

  /** Runs both circuits on a basis state whose ancillas are 0, and notes any evidence. */
  abstract void observe(BitSet input);

  /** Finds a difference on any input, all but surely, with dense vectors modulo a prime. */
  abstract void askResidues();

  /** Whether a test that sees every input found no difference. That is a hint, never a verdict. */
  public final boolean looksEqual() {
    return looksEqual;
  }

  /** Tries just these basis states, and all 0s to compare phases with. */
  public final Optional<Evidence> tryOnly(List<BitSet> inputs) {
    for (BitSet input : inputs) {
      offer(input);
    }
    offer(new BitSet());
    return Optional.ofNullable(found);
  }

  /** Tries the suggested basis states first. */
  public final Optional<Evidence> run(List<BitSet> suggested) {
    for (BitSet input : suggested) {
      offer(input);
    }
    if (found != null) {
      return Optional.of(found);
    } else if (AffineLoop.isAffine(miter)) {
      askUnitVectors();
    } else if (effort.residuePasses(miter.size(), touched.count()) > 0) {
      askResidues();
    } else {
      guess();
    }
    return Optional.ofNullable(found);
  }

  final boolean goesOn() {
    return found == null && simulator.workLeft() >= 0 && failedRuns < MAX_FAILED_RUNS;
  }

  final void offer(BitSet candidate) {
    if (goesOn()) {
      BitSet input = (BitSet) candidate.clone();
      input.andNot(question.allowed().ancillaSet());
      observe(input);
    }
  }

  /** An affine map is known by its values on these. */
  private void askUnitVectors() {
    offer(new BitSet());
    for (int place = 0; place < touched.count(); place++) {
      BitSet input = new BitSet();
      input.set(touched.wire(place));
      offer(input);
    }
    looksEqual = goesOn();
  }

  private void guess() {
    offer(new BitSet());
    for (int i = 0; i < RANDOM_INPUTS; i++) {
      offer(randomInput(i == 0 ? 1 : 0.5));
    }
    // A gate with many controls fires on few inputs: set them, and run what precedes it backwards.
    List<Integer> widestFirst = new ArrayList<>();
    if (goesOn()) {
      IntStream.range(0, miter.size()).forEach(widestFirst::add);
      widestFirst.sort(Comparator.comparingInt(at -> -miter.get(at).width()));
    }
    for (int i = 0; i < Math.min(GATES_FIRED, 4 * widestFirst.size()) && goesOn(); i++) {
      int at = widestFirst.get(i / 4);
      BitSet state = randomInput(i % 4 == 0 ? 0 : 0.5);
      for (int control : miter.get(at).controls()) {
        state.set(control);
      }
      origin(miter.subList(0, at), state, simulator).ifPresent(this::offer);
    }
  }

  /** An input that some gates take, at least in part, to a basis state. */
  public static Optional<BitSet> origin(List<Gate> gates, BitSet state, Simulator simulator) {
    return simulator.run(Circuit.inverse(gates), state).map(State::first);
  }

  private BitSet randomInput(double density) {
    BitSet input = new BitSet();
    for (int place = 0; place < touched.count(); place++) {
      input.set(touched.wire(place), random.nextDouble() < density);
    }
    return input;
  }
}
