package org.dyadcert.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.jspecify.annotations.Nullable;

/**
 * Runs circuits exactly on basis states, within a fixed amount of work. The state is sparse, and an
 * H that would spread it is put off until a gate needs it: so H CCZ H costs no more than a Toffoli.
 */
public final class Simulator {
  private static final int HADAMARD_WORK = 12;

  /** A basis state, whose amplitude is a number times a phase. */
  private static final class Term {
    final BitSet basis;
    final Cyclotomic number;
    Angle phase = Angle.ZERO;

    Term(BitSet basis, Cyclotomic number) {
      this.basis = basis;
      this.number = number;
    }

    Cyclotomic amplitude() {
      return number.turned(phase);
    }
  }

  private final int maxSupport;
  private final Budget budget;
  private long work;

  private List<Term> terms = List.of();
  private int rootTwoExponent;

  /** The wires with an H that is still to be applied. */
  private final BitSet putOff = new BitSet();

  /** The work is shared by all runs. A unit is one gate on one basis state. */
  public Simulator(int maxSupport, long work, Budget budget) {
    this.maxSupport = maxSupport;
    this.work = work;
    this.budget = budget;
  }

  /** Negative once it is spent. */
  public long workLeft() {
    return work;
  }

  /** The output, unless it would take too many basis states or too much work. */
  public Optional<State> run(List<Gate> gates, BitSet input) {
    return run(gates, input, null);
  }

  public Optional<State> run(List<Gate> gates, Input input) {
    return run(Circuit.concat(input.preparation(), gates), input.first());
  }

  /** The outcomes of measuring some outputs that can occur, with their probabilities. */
  public Optional<Map<Basis, Cyclotomic>> measure(List<Gate> gates, Input input, BitSet wires) {
    Optional<State> output = run(Circuit.concat(input.preparation(), gates), input.first(), wires);
    for (int i = 0; output.isPresent() && i < terms.size(); i++) {
      // Squaring a long amplitude can cost more than the whole run.
      double size = terms.get(i).number.size();
      output =
          spend((long) Math.min(work + 1.0, size * size * (1 + size / 64)))
              ? output
              : Optional.empty();
    }
    return output.map(state -> state.probabilities(wires));
  }

  /** If only some wires are measured, an H that is still put off on another one is left out. */
  private Optional<State> run(List<Gate> gates, BitSet input, @Nullable BitSet measured) {
    terms = List.of(new Term((BitSet) input.clone(), Cyclotomic.ONE));
    rootTwoExponent = 0;
    putOff.clear();
    for (Gate gate : gates) {
      if (!(gate.kind() == Gate.Kind.H ? meetHadamard(gate.target()) : apply(gate))) {
        return Optional.empty();
      }
    }
    if (measured != null) {
      putOff.and(measured);
    }
    while (!putOff.isEmpty()) {
      if (!hadamard(putOff.nextSetBit(0))) {
        return Optional.empty();
      }
    }
    Map<Basis, Cyclotomic> amplitudes = new LinkedHashMap<>();
    for (Term term : terms) {
      amplitudes.put(new Basis(term.basis), term.amplitude());
    }
    return Optional.of(new State(amplitudes, rootTwoExponent));
  }

  /** Puts an H off, unless it seems to gather the state, as at the end of a Toffoli in T gates. */
  private boolean meetHadamard(int wire) {
    putOff.flip(wire);
    if (!putOff.get(wire) || terms.size() == 1) {
      return true;
    }
    Term first = terms.get(0);
    BitSet partner = (BitSet) first.basis.clone();
    partner.flip(wire);
    for (Term term : terms) {
      if (term.basis.equals(partner)) {
        Cyclotomic other = term.amplitude();
        boolean gathers =
            first.amplitude().equals(other) || first.amplitude().equals(other.negate());
        return gathers ? hadamard(wire) : spend(terms.size());
      }
    }
    return spend(terms.size());
  }

  private boolean apply(Gate gate) {
    // Under an H that is put off, a target acts as a control, and a control of a z as a target.
    int[] wires = gate.wires();
    int target =
        gate.kind() == Gate.Kind.X && !putOff.get(gate.target()) ? gate.target() : Gate.NO_TARGET;
    for (int place = 0; place < gate.controlCount(); place++) {
      if (putOff.get(wires[place])) {
        if (target == Gate.NO_TARGET && gate.kind() != Gate.Kind.P) {
          target = wires[place];
        } else if (!hadamard(wires[place])) {
          return false;
        }
      }
    }
    for (Term term : terms) {
      boolean fires = true;
      for (int place = 0; fires && place < wires.length; place++) {
        fires = wires[place] == target || term.basis.get(wires[place]);
      }
      if (fires && target == Gate.NO_TARGET) {
        term.phase = term.phase.plus(gate.angle());
      } else if (fires) {
        term.basis.flip(target);
      }
    }
    return spend(terms.size());
  }

  private boolean hadamard(int wire) {
    putOff.clear(wire);
    Map<Basis, Cyclotomic[]> pairs = new LinkedHashMap<>(2 * terms.size());
    for (Term term : terms) {
      int value = term.basis.get(wire) ? 1 : 0;
      term.basis.clear(wire);
      Cyclotomic[] pair = {Cyclotomic.ZERO, Cyclotomic.ZERO};
      Cyclotomic[] known = pairs.putIfAbsent(new Basis(term.basis), pair);
      (known == null ? pair : known)[value] = term.amplitude();
    }
    terms = new ArrayList<>();
    long size = 0;
    for (Map.Entry<Basis, Cyclotomic[]> entry : pairs.entrySet()) {
      BitSet one = (BitSet) entry.getKey().ones().clone();
      one.set(wire);
      size += add(entry.getKey().ones(), entry.getValue()[0].plus(entry.getValue()[1]));
      size += add(one, entry.getValue()[0].minus(entry.getValue()[1]));
    }
    rootTwoExponent++;
    return spend(HADAMARD_WORK * size) && terms.size() <= maxSupport && size <= 8L * maxSupport;
  }

  /** Returns about the memory that it takes. */
  private int add(BitSet basis, Cyclotomic amplitude) {
    if (amplitude.isZero()) {
      return 0;
    }
    terms.add(new Term(basis, amplitude));
    return amplitude.size() + basis.size() / 512;
  }

  private boolean spend(long amount) {
    if ((work - amount) >> 14 != work >> 14) {
      budget.checkTime();
    }
    work -= amount;
    return work >= 0;
  }
}
