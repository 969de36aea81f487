package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.number.Residue;
import org.dyadcert.refute.verify.Witnesses;
import org.dyadcert.simulate.Basis;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.LightCone;
import org.dyadcert.simulate.Residues;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;

/**
 * Looks for an input on which the measured wires give different probabilities. The probability of
 * an outcome is a quadratic form in the input. Basis states show its diagonal, and the sums of two,
 * with the factors 1 and i, show the rest.
 */
final class OutcomeSearch extends InputSearch {
  /** Some measured wires, and the gates of each side that can change what they show. */
  private record View(BitSet wires, List<Gate> left, List<Gate> right, boolean isClassical) {}

  private static final long EXACT_WORK = 100_000_000;
  private static final long MAX_GATES_IN_VIEWS = 20_000_000;

  private final View whole;

  /** All the measured wires, and each one alone, which far fewer gates may reach. */
  private final List<View> views = new ArrayList<>();

  private boolean isSplit;

  OutcomeSearch(Question question, Effort effort, Budget budget) {
    super(question, effort, budget);
    whole = view(question.allowed().measuredSet());
    views.add(whole);
  }

  private View view(BitSet wires) {
    budget.checkTime();
    List<Gate> left = LightCone.of(question.left().gates(), wires);
    List<Gate> right = LightCone.of(question.right().gates(), wires);
    return new View(wires, left, right, !question.about(left, right).has(Gate.Kind.H));
  }

  @Override
  void observe(BitSet input) {
    for (int i = 0; i < views.size() && goesOn(); i++) {
      View view = views.get(i);
      if (!compare(view, Input.basis(input))) {
        views.remove(i--);
        split();
      } else if (found == null && !view.isClassical) {
        superpose(view, input);
      }
    }
    failedRuns += views.isEmpty() ? 1 : 0;
  }

  /** Once all the wires together are too much to simulate, it looks at each alone. */
  private void split() {
    if (!isSplit && whole.wires.cardinality() > 1) {
      isSplit = true;
      List<Integer> wires = question.allowed().measured().orElseThrow();
      long affordable = Math.min(simulator.workLeft(), MAX_GATES_IN_VIEWS) / (miter.size() + 1);
      for (int wire : wires.subList(0, (int) Math.max(0, Math.min(affordable, wires.size())))) {
        BitSet alone = new BitSet();
        alone.set(wire);
        views.add(view(alone));
      }
      views.sort(Comparator.comparingInt(view -> view.left.size() + view.right.size()));
    }
  }

  /** Returns whether it could simulate both sides. */
  private boolean compare(View view, Input input) {
    Optional<Map<Basis, Cyclotomic>> left = simulator.measure(view.left, input, view.wires);
    Optional<Map<Basis, Cyclotomic>> right =
        left.isEmpty() ? left : simulator.measure(view.right, input, view.wires);
    if (right.isPresent() && !right.equals(left)) {
      Evidence.Outcome outcome = outcome(input, view.wires, left.orElseThrow(), right.get());
      found = new Evidence(question, new Evidence.Probabilities(List.of(outcome)));
    }
    return right.isPresent();
  }

  /** An outcome whose probabilities differ if there is one, and otherwise any. */
  static Evidence.Outcome outcome(
      Input input, BitSet wires, Map<Basis, Cyclotomic> left, Map<Basis, Cyclotomic> right) {
    Basis shown = left.keySet().iterator().next();
    for (Map.Entry<Basis, Cyclotomic> entry : left.entrySet()) {
      if (!entry.getValue().equals(right.get(entry.getKey()))) {
        shown = entry.getKey();
        break;
      }
    }
    return new Evidence.Outcome(
        input,
        wires,
        shown.ones(),
        left.getOrDefault(shown, Cyclotomic.ZERO),
        right.getOrDefault(shown, Cyclotomic.ZERO));
  }

  /** Running a side, marking the outcome and running it back gives a column of the form. */
  private void superpose(View view, BitSet input) {
    List<Gate> marks = marks(view.wires);
    Optional<State> left = simulator.run(thereAndBack(view.left, marks), input);
    Optional<State> right =
        left.isEmpty() ? left : simulator.run(thereAndBack(view.right, marks), input);
    if (right.isEmpty()) {
      return;
    }
    BitSet ancillas = question.allowed().ancillaSet();
    for (State side : List.of(left.orElseThrow(), right.get())) {
      for (BitSet partner : side.support()) {
        if (!partner.intersects(ancillas)
            && !left.get().amplitude(partner).equals(right.get().amplitude(partner))) {
          comparePair(view, input, partner);
          return;
        }
      }
    }
  }

  /** A sign or a quarter turn, which differs from call to call, on each of some wires. */
  private List<Gate> marks(BitSet wires) {
    List<Gate> marks = new ArrayList<>();
    for (int wire = wires.nextSetBit(0); wire >= 0; wire = wires.nextSetBit(wire + 1)) {
      int turns = wires.cardinality() == 1 ? 2 : random.nextInt(4);
      marks.addAll(Gate.phases(Angle.HALF_PI.times(turns), wire));
    }
    return marks;
  }

  private static List<Gate> thereAndBack(List<Gate> gates, List<Gate> middle) {
    return Circuit.concat(Circuit.concat(gates, middle), Circuit.inverse(gates));
  }

  /** One of these inputs shows it, if the forms differ in the entry of the two basis states. */
  private void comparePair(View view, BitSet one, BitSet other) {
    List<Input> inputs = new ArrayList<>(List.of(Input.basis(one)));
    if (!one.equals(other)) {
      inputs.add(Input.basis(other));
      inputs.add(new Input(one, other, false));
      inputs.add(new Input(one, other, true));
    }
    for (int i = 0; i < inputs.size() && found == null; i++) {
      compare(view, inputs.get(i));
    }
  }

  /** A random vector finds a row in which the forms differ, and that row's own vector a column. */
  @Override
  void askResidues() {
    Residues start = Residues.random(touched.count());
    int dirty = touched.index(question.allowed().ancillaSet());
    for (int state = 0; dirty != 0 && state < start.size(); state++) {
      start.scale(state, (state & dirty) == 0 ? Residue.ONE : Residue.ZERO);
    }
    int row = differingEntry(start, dirty);
    looksEqual = row < 0;
    int column = looksEqual ? -1 : differingEntry(Residues.basis(touched.count(), row), dirty);
    if (column >= 0) {
      // The claim is false, so exact probabilities are now worth more work than a guess.
      simulator =
          new Simulator(Witnesses.MAX_SUPPORT, Math.max(simulator.workLeft(), EXACT_WORK), budget);
      comparePair(whole, touched.basis(row), touched.basis(column));
      found = found == null ? WireSearch.run(question, budget).orElse(null) : found;
    }
  }

  /** The first clean entry in which the images of a vector under the two forms differ, or -1. */
  private int differingEntry(Residues vector, int dirty) {
    Residues left = underForm(whole.left, vector);
    Residues right = underForm(whole.right, vector);
    for (int state = 0; state < vector.size(); state++) {
      if ((state & dirty) == 0 && !left.get(state).equals(right.get(state))) {
        return state;
      }
    }
    return -1;
  }

  /** The form is a random sum of those of all the outcomes. */
  private Residues underForm(List<Gate> gates, Residues vector) {
    Residues weights = Residues.random(touched.count());
    int measured = touched.index(whole.wires);
    Residues image = touched.apply(gates, vector.copy(), budget);
    for (int state = 0; state < image.size(); state++) {
      image.scale(state, weights.get(state & measured));
    }
    return touched.apply(Circuit.inverse(gates), image, budget);
  }
}
