package org.dyadcert.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Runs circuits exactly on basis states, within a fixed amount of work. The state is sparse, and an
 * H is put off until its wire controls a gate: so a Toffoli written as H CCZ H costs nothing extra.
 */
public final class Simulator {
  private static final int HADAMARD_WORK = 12;

  private final int maxSupport;
  private final Budget budget;
  private long work;

  private List<BitSet> bases = List.of();
  private List<BigInteger> numerators = List.of();
  private int rootTwoExponent;

  /** The work is shared by all runs. A unit is one gate on one basis state. */
  public Simulator(int maxSupport, long work, Budget budget) {
    this.maxSupport = maxSupport;
    this.work = work;
    this.budget = budget;
  }

  public boolean isSpent() {
    return work < 0;
  }

  /** The output, unless it would take too many basis states or too much work. */
  public Optional<State> run(List<Gate> gates, BitSet input) {
    bases = new ArrayList<>(List.of((BitSet) input.clone()));
    numerators = new ArrayList<>(List.of(BigInteger.ONE));
    rootTwoExponent = 0;
    BitSet putOff = new BitSet();
    for (Gate gate : gates) {
      if (gate.kind() == Gate.Kind.P) {
        return Optional.empty();
      } else if (gate.kind() == Gate.Kind.H) {
        putOff.flip(gate.target());
      } else if (!apply(gate, putOff)) {
        return Optional.empty();
      }
    }
    for (int wire = putOff.nextSetBit(0); wire >= 0; wire = putOff.nextSetBit(wire + 1)) {
      if (!hadamard(wire)) {
        return Optional.empty();
      }
    }
    Map<BitSet, BigInteger> amplitudes = new LinkedHashMap<>();
    for (int i = 0; i < bases.size(); i++) {
      amplitudes.put(bases.get(i), numerators.get(i));
    }
    return Optional.of(new State(amplitudes, rootTwoExponent));
  }

  private boolean apply(Gate gate, BitSet putOff) {
    // Under an H that is put off, a target acts as a control and a control as a target.
    int[] wires = gate.wires();
    int target =
        gate.kind() == Gate.Kind.X && !putOff.get(gate.target()) ? gate.target() : Gate.NO_TARGET;
    for (int place = 0; place < gate.controlCount(); place++) {
      if (putOff.get(wires[place]) && target == Gate.NO_TARGET) {
        target = wires[place];
      } else if (putOff.get(wires[place])) {
        putOff.clear(wires[place]);
        if (!hadamard(wires[place])) {
          return false;
        }
      }
    }
    for (int i = 0; i < bases.size(); i++) {
      BitSet basis = bases.get(i);
      boolean fires = true;
      for (int place = 0; fires && place < wires.length; place++) {
        fires = wires[place] == target || basis.get(wires[place]);
      }
      if (fires && target == Gate.NO_TARGET) {
        numerators.set(i, numerators.get(i).negate());
      } else if (fires) {
        basis.flip(target);
      }
    }
    return spend(bases.size());
  }

  private boolean hadamard(int wire) {
    Map<Key, BigInteger[]> pairs = new LinkedHashMap<>();
    for (int i = 0; i < bases.size(); i++) {
      int value = bases.get(i).get(wire) ? 1 : 0;
      bases.get(i).clear(wire);
      BigInteger[] pair = {BigInteger.ZERO, BigInteger.ZERO};
      BigInteger[] known = pairs.putIfAbsent(new Key(bases.get(i)), pair);
      (known == null ? pair : known)[value] = numerators.get(i);
    }
    bases = new ArrayList<>();
    numerators = new ArrayList<>();
    for (Map.Entry<Key, BigInteger[]> entry : pairs.entrySet()) {
      BitSet one = (BitSet) entry.getKey().basis.clone();
      one.set(wire);
      add(entry.getKey().basis, entry.getValue()[0].add(entry.getValue()[1]));
      add(one, entry.getValue()[0].subtract(entry.getValue()[1]));
    }
    rootTwoExponent++;
    cancelTwos();
    long words = 1L + rootTwoExponent / 512 + bases.get(0).size() / 512;
    return spend(HADAMARD_WORK * words * bases.size()) && bases.size() <= maxSupport;
  }

  private void add(BitSet basis, BigInteger numerator) {
    if (numerator.signum() != 0) {
      bases.add(basis);
      numerators.add(numerator);
    }
  }

  private void cancelTwos() {
    for (BigInteger numerator : numerators) {
      if (numerator.testBit(0)) {
        return;
      }
    }
    for (int i = 0; i < numerators.size(); i++) {
      numerators.set(i, numerators.get(i).shiftRight(1));
    }
    rootTwoExponent -= 2;
  }

  private boolean spend(long amount) {
    if ((work - amount) >> 14 != work >> 14) {
      budget.checkTime();
    }
    work -= amount;
    return work >= 0;
  }

  /** A basis state with a hash that spreads: BitSet's own collides on mirrored halves. */
  private record Key(BitSet basis) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && basis.equals(that.basis);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : basis.toLongArray()) {
        hash = (hash + word) * 0x9e3779b97f4a7c15L;
      }
      return Long.hashCode(hash);
    }
  }
}
