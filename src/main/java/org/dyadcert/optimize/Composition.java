package org.dyadcert.optimize;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;

/** Chains proofs that meet end to end into one. */
public final class Composition {
  private Composition() {}

  /** Why the second proof cannot follow the first, if it cannot. */
  public static Optional<String> gap(Proof first, Proof second) {
    if (first instanceof Proof.OfWords one && second instanceof Proof.OfWords other) {
      return one.claim().n() == other.claim().n()
          ? gap(one.claim().right().letters(), other.claim().left().letters())
          : Optional.of(
              "one has n = " + one.claim().n() + " and the other n = " + other.claim().n());
    } else if (first instanceof Proof.OfCircuits one && second instanceof Proof.OfCircuits other) {
      return gap(one.right().gates(), other.left().gates());
    }
    return Optional.of("one is about words and the other about circuits");
  }

  private static Optional<String> gap(List<?> end, List<?> start) {
    int at = Arrays.mismatch(end.toArray(), start.toArray());
    return at < 0
        ? Optional.empty()
        : Optional.of(
            "at offset "
                + at
                + ", the first one's right side has "
                + (at < end.size() ? end.get(at) : "its end")
                + " and the second one's left side has "
                + (at < start.size() ? start.get(at) : "its end"));
  }

  /**
   * There must be no {@link #gap} between neighbours.
   *
   * @throws BadInputException if measured links have no output in common
   */
  public static Proof of(List<Proof> proofs, Budget budget) {
    if (proofs.get(0) instanceof Proof.OfWords first) {
      Derivation chain = new Derivation(first.claim().n(), first.claim().left(), budget);
      proofs.forEach(proof -> chain.inline(((Proof.OfWords) proof).claim(), 0, false));
      return new Proof.OfWords(chain.toLemma("chain"));
    }
    List<Proof.OfCircuits> links = proofs.stream().map(Proof.OfCircuits.class::cast).toList();
    int wires = links.stream().mapToInt(link -> link.left().wires()).max().orElseThrow();
    Relaxation whole = Relaxation.NONE;
    for (int i = 0; i < links.size(); i++) {
      whole = followedBy(whole, links.get(i).relaxation(), wires);
      if (links.size() > 1 && whole.measured().filter(List::isEmpty).isPresent()) {
        throw new BadInputException(
            "nothing follows from the chain: link "
                + (i + 1)
                + " measures none of the outputs that the links before it keep");
      }
    }
    return CircuitChain.of(links, wires, whole, budget);
  }

  /** An output is measured only if every measured link measures it, wherever it then stands. */
  private static Relaxation followedBy(Relaxation first, Relaxation next, int wires) {
    Relaxation both =
        Relaxation.NONE
            .withAncillas(
                Stream.concat(first.ancillas().stream(), next.ancillas().stream()).toList())
            .withPermutation(
                IntStream.range(0, wires)
                    .mapToObj(wire -> next.destination(first.destination(wire)))
                    .toList())
            .withPhase(first.phase().plus(next.phase()));
    if (first.measured().isEmpty()) {
      return next.measured().map(both::withMeasured).orElse(both);
    }
    Set<Integer> measured = new HashSet<>();
    first.measured().get().forEach(wire -> measured.add(next.destination(wire)));
    next.measured().ifPresent(own -> measured.retainAll(new HashSet<>(own)));
    return both.withMeasured(measured);
  }
}
