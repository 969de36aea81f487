package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.loop.AffineLoop;
import org.dyadcert.simulate.Residues;
import org.dyadcert.simulate.Simulator;

/** Looks for inputs on which two circuits differ, with each allowed sign and no permutation. */
public final class InputSearch {
  /** How much simulation a search may do. */
  public enum Effort {
    QUICK(1 << 10, 600_000, 20_000_000),
    THOROUGH(1 << 20, 1_500_000_000, 3_000_000_000L);

    private final int support;
    private final long work;
    private final long residueWork;

    Effort(int support, long work, long residueWork) {
      this.support = support;
      this.work = work;
      this.residueWork = residueWork;
    }

    public Simulator simulator(Budget budget) {
      return new Simulator(support, work, budget);
    }
  }

  private static final int MAX_RESIDUE_WIRES = 22;
  private static final int RANDOM_INPUTS = 8;
  private static final int GATES_FIRED = 64;
  private static final int MAX_FAILED_RUNS = 2;

  private final Question question;
  private final Effort effort;
  private final Budget budget;
  private final Simulator simulator;
  private final List<Gate> miter;
  private final int[] touched;
  private final Map<Integer, Observation> bySign = new TreeMap<>(Collections.reverseOrder());
  private final SplittableRandom random = new SplittableRandom(0);
  private int failedRuns;
  private boolean looksEqual;

  public InputSearch(Question question, Effort effort, Budget budget) {
    this.question = question;
    this.effort = effort;
    this.budget = budget;
    this.simulator = effort.simulator(budget);
    this.miter = question.miter();
    BitSet wires = new BitSet();
    for (Gate gate : miter) {
      for (int wire : gate.wires()) {
        wires.set(wire);
      }
    }
    this.touched = wires.stream().toArray();
  }

  /** Whether a test that sees every input found no difference. That is a hint, never a verdict. */
  public boolean looksEqual() {
    return looksEqual;
  }

  /** One witness for each allowed sign, or none. The suggested inputs are tried first. */
  public List<Evidence.Witness> run(List<BitSet> suggested) {
    for (BitSet input : suggested) {
      observe(input);
    }
    if (AffineLoop.isAffine(miter)) {
      askUnitVectors();
    } else if (touched.length <= MAX_RESIDUE_WIRES
        && (long) miter.size() << touched.length <= effort.residueWork) {
      askResidues();
    } else {
      guess();
    }
    Set<Evidence.Witness> witnesses = new LinkedHashSet<>();
    bySign.forEach((sign, observation) -> witnesses.add(observation.witness(sign)));
    return isDone() ? List.copyOf(witnesses) : List.of();
  }

  private boolean isDone() {
    return bySign.size() == question.signs().length;
  }

  private boolean goesOn() {
    return !isDone() && !simulator.isSpent() && failedRuns < MAX_FAILED_RUNS;
  }

  private void observe(BitSet candidate) {
    if (!goesOn()) {
      return;
    }
    BitSet input = (BitSet) candidate.clone();
    input.andNot(question.allowed().ancillaSet());
    Optional<Observation> observation = Observation.of(question, input, simulator);
    failedRuns += observation.isEmpty() ? 1 : 0;
    for (int sign : question.signs()) {
      if (observation.isPresent() && observation.get().rulesOut(sign)) {
        bySign.putIfAbsent(sign, observation.get());
      }
    }
  }

  /** An affine map is known by its values on these. */
  private void askUnitVectors() {
    observe(new BitSet());
    for (int place = 0; place < touched.length; place++) {
      observe(spread(1, new int[] {touched[place]}));
    }
    looksEqual = goesOn();
  }

  /** Entry x of the inverse miter's image is the product of column x with the random vector. */
  private void askResidues() {
    Residues start = Residues.random(touched.length);
    Residues image = start.copy();
    for (int at = miter.size() - 1; at >= 0; at--) {
      budget.checkTime();
      image.apply(miter.get(at).renamed(wire -> Arrays.binarySearch(touched, wire)));
    }
    int dirty = 0;
    for (int wire : question.ancillas()) {
      int place = Arrays.binarySearch(touched, wire);
      dirty |= place < 0 ? 0 : 1 << place;
    }
    for (int sign : question.signs()) {
      int state = 0;
      while (state < 1 << touched.length
          && ((state & dirty) != 0 || image.agreesAt(state, start, sign))) {
        state++;
      }
      if (state == 1 << touched.length) {
        looksEqual = true;
      } else if (!bySign.containsKey(sign)) {
        observe(spread(state, touched));
      }
    }
  }

  /** The basis state that has bit i of a number on the i-th of some wires. */
  public static BitSet spread(int state, int[] wires) {
    BitSet input = new BitSet();
    for (int place = 0; place < wires.length; place++) {
      input.set(wires[place], (state >> place & 1) == 1);
    }
    return input;
  }

  private void guess() {
    observe(new BitSet());
    for (int i = 0; i < RANDOM_INPUTS; i++) {
      observe(randomInput(i == 0 ? 1 : 0.5));
    }
    // A gate with many controls fires on few inputs: set them, and run what precedes it backwards.
    List<Integer> widestFirst = new ArrayList<>(IntStream.range(0, miter.size()).boxed().toList());
    widestFirst.sort(Comparator.comparingInt(at -> -miter.get(at).width()));
    for (int i = 0; i < Math.min(GATES_FIRED, 4 * miter.size()) && goesOn(); i++) {
      int at = widestFirst.get(i / 4);
      BitSet state = randomInput(i % 4 == 0 ? 0 : 0.5);
      for (int control : miter.get(at).controls()) {
        state.set(control);
      }
      origin(miter.subList(0, at), state, simulator).ifPresent(this::observe);
    }
  }

  /** An input that some gates take, at least in part, to a basis state. */
  public static Optional<BitSet> origin(List<Gate> gates, BitSet state, Simulator simulator) {

    return simulator
        .run(Circuit.inverse(gates), state)
        .map(before -> before.support().iterator().next());
  }

  private BitSet randomInput(double density) {
    BitSet input = new BitSet();
    for (int wire : touched) {
      input.set(wire, random.nextDouble() < density);
    }
    return input;
  }
}
