package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Claim;
import org.dyadcert.number.Angle;

/**
 * How far a claim falls short of strict equality. It says that LEFT, then the permutation, then the
 * phase, equals RIGHT on every input whose ancillas are 0; or only that the measured wires give the
 * same probabilities. A question may leave the permutation and the phase open. A proof fixes both.
 *
 * @param ancillas the wires that start in 0, increasing
 * @param measured the only wires of RIGHT that are observed, increasing; absent for all of a state
 * @param permutation entry i is the wire of RIGHT that carries output i of LEFT; empty for none
 * @param anyPermutation whether every other permutation would do too
 * @param phase the global phase
 * @param phases which other global phases would do too
 */
public record Relaxation(
    List<Integer> ancillas,
    Optional<List<Integer>> measured,
    List<Integer> permutation,
    boolean anyPermutation,
    Angle phase,
    Phases phases) {

  /** The global phases that a question allows, from the fewest to the most. */
  public enum Phases {
    FIXED,
    EITHER_SIGN,
    ANY
  }

  public static final Relaxation NONE =
      new Relaxation(List.of(), Optional.empty(), List.of(), false, Angle.ZERO, Phases.FIXED);

  public Relaxation {
    ancillas = List.copyOf(new TreeSet<>(ancillas));
    if (measured.isPresent()) {
      measured = Optional.of(List.copyOf(new TreeSet<>(measured.get())));
    }
    boolean moves = false;
    for (int wire = 0; wire < permutation.size(); wire++) {
      moves |= permutation.get(wire) != wire;
    }
    permutation = moves ? List.copyOf(permutation) : List.of();
  }

  /** What the checker has read from a certificate. */
  public static Relaxation of(Claim claim) {
    if (claim instanceof Claim.Circuits circuits) {
      return NONE.withAncillas(circuits.ancillas())
          .withPermutation(circuits.permutation())
          .withPhase(circuits.sign() == 1 ? Angle.ZERO : Angle.PI);
    } else if (claim instanceof Claim.GeneralCircuits general) {
      return new Relaxation(
          general.ancillas(),
          general.measured(),
          general.permutation(),
          false,
          Angle.parse(general.phase()),
          Phases.FIXED);
    } else if (claim instanceof Claim.Words) {
      return NONE;
    }
    throw new IllegalArgumentException("a claim of an unknown kind: " + claim.statement());
  }

  public Relaxation withAncillas(Collection<Integer> wires) {
    return new Relaxation(List.copyOf(wires), measured, permutation, anyPermutation, phase, phases);
  }

  public Relaxation withMeasured(Collection<Integer> wires) {
    return new Relaxation(
        ancillas, Optional.of(List.copyOf(wires)), permutation, anyPermutation, phase, phases);
  }

  public Relaxation unmeasured() {
    return new Relaxation(ancillas, Optional.empty(), permutation, anyPermutation, phase, phases);
  }

  /** With this one permutation, and no other. */
  public Relaxation withPermutation(List<Integer> fixed) {
    return new Relaxation(ancillas, measured, fixed, false, phase, phases);
  }

  public Relaxation withAnyPermutation(boolean allowed) {
    return new Relaxation(ancillas, measured, permutation, allowed, phase, phases);
  }

  /** With this one phase, and no other. */
  public Relaxation withPhase(Angle fixed) {
    return new Relaxation(ancillas, measured, permutation, anyPermutation, fixed, Phases.FIXED);
  }

  public Relaxation withPhases(Phases allowed) {
    return new Relaxation(ancillas, measured, permutation, anyPermutation, phase, allowed);
  }

  public BitSet ancillaSet() {
    return setOf(ancillas);
  }

  /** The measured wires, of a claim that has them. */
  public BitSet measuredSet() {
    return setOf(measured.orElseThrow());
  }

  private static BitSet setOf(List<Integer> wires) {
    BitSet set = new BitSet();
    for (int wire : wires) {
      set.set(wire);
    }
    return set;
  }

  public boolean isStrict() {
    return NONE.flagsMissingFor(this).isEmpty();
  }

  /** Whether no global phase matters. No measurement shows one. */
  public boolean ignoresPhases() {
    return phases == Phases.ANY || measured.isPresent();
  }

  public boolean allowsPhase(Angle found) {
    return ignoresPhases()
        || found.equals(phase)
        || (phases == Phases.EITHER_SIGN && found.equals(phase.plus(Angle.PI)));
  }

  /** Whether a claim that holds with the other relaxation holds with this one. */
  public boolean covers(Relaxation other) {
    return flagsMissingFor(other).isEmpty();
  }

  /** The flags that this relaxation would need to cover the other. */
  public List<String> flagsMissingFor(Relaxation other) {
    List<String> flags = new ArrayList<>();
    if (!new HashSet<>(ancillas).containsAll(other.ancillas)) {
      flags.add("--ancillas " + StringUtils.join(other.ancillas, ','));
    }
    if (other.measured.isPresent()
        && (measured.isEmpty()
            || !new HashSet<>(other.measured.get()).containsAll(measured.get()))) {
      flags.add("--measured " + StringUtils.join(other.measured.get(), ','));
    }
    if (!anyPermutation && (other.anyPermutation || !ordersAlike(other))) {
      flags.add("--up-to-permutation");
    }
    if (other.phases == Phases.ANY
        ? !ignoresPhases()
        : !allowsPhase(other.phase)
            || (other.phases == Phases.EITHER_SIGN && !allowsPhase(other.phase.plus(Angle.PI)))) {
      boolean sign = other.phases != Phases.ANY && other.phase.minus(phase).level() == 0;
      flags.add(sign ? "--up-to-sign" : "--up-to-phase");
    }
    return flags;
  }

  /** Whether both take the same output of LEFT to each wire that is observed here. */
  private boolean ordersAlike(Relaxation other) {
    if (measured.isEmpty()) {
      return permutation.equals(other.permutation);
    }
    HashSet<Integer> observed = new HashSet<>(measured.get());
    for (int wire = 0; wire < Math.max(permutation.size(), other.permutation.size()); wire++) {
      int mine = destination(wire);
      int theirs = other.destination(wire);
      if (mine != theirs && (observed.contains(mine) || observed.contains(theirs))) {
        return false;
      }
    }
    return true;
  }

  /** The wire of RIGHT that carries an output of LEFT. */
  public int destination(int wire) {
    return wire < permutation.size() ? permutation.get(wire) : wire;
  }

  /** The swaps P and the phase S that the checker appends to LEFT. */
  public List<Gate> suffix() {
    List<Gate> gates = new ArrayList<>();
    List<Integer> destination = new ArrayList<>(permutation);
    for (int wire = 0; wire < destination.size(); wire++) {
      for (int to = destination.get(wire); to != wire; to = destination.get(wire)) {
        gates.addAll(Circuit.swap(wire, to));
        destination.set(wire, destination.set(to, to));
      }
    }
    gates.addAll(Gate.phases(phase));
    return gates;
  }
}
