package org.dyadcert.rewrite.window;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.rewrite.loop.AffineLoop;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.ProvedLoop;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.simulate.Residues;

/**
 * Erases stretches of x gates that do nothing, on more wires than a window has. Those are left
 * where a block of a larger circuit was synthesised anew.
 *
 * <p>It runs the gates on 64 random inputs, as if there were no H's. A state that comes back marks
 * a stretch, which is then looked at exactly.
 */
final class ClassicalStretches {
  private static final int MAX_WIRES = 12;
  private static final int MAX_GATES_WITH_TOFFOLIS = 3000;
  private static final double MAX_COST = 200_000;
  private static final long MAX_STEPS = 6_000_000;

  private final ReflectionCircuit circuit;
  private final LoopProver loops;
  private final long[] values;

  /** A digest of the state before each place so far, and the last place that has each digest. */
  private final List<Long> digests = new ArrayList<>();

  private final Map<Long, Integer> places = new HashMap<>();

  ClassicalStretches(ReflectionCircuit circuit, LoopProver loops) {
    this.circuit = circuit;
    this.loops = loops;
    this.values = new long[circuit.wires()];
    SplittableRandom random = new SplittableRandom(0);
    for (int wire = 0; wire < values.length; wire++) {
      values[wire] = random.nextLong();
    }
  }

  void pass() {
    long digest = 0;
    for (int at = 0; at < circuit.size(); at = digests.size()) {
      loops.budget().checkTime();
      places.put(digest, at);
      digests.add(digest);
      digest ^= run(circuit.get(at));
      int from = places.getOrDefault(digest, at);
      if (from < at && digests.get(from) == digest && erase(from, at + 1 - from)) {
        digests.subList(from, digests.size()).clear();
      }
    }
  }

  /** Returns the change of the digest. */
  private long run(Reflection item) {
    int target = item.formerTarget();
    if (!isFormerX(item)) {
      return hash(-1, item.hashCode());
    }
    long fires = -1;
    for (int place = 0; place < item.width(); place++) {
      fires &= item.wire(place) == target ? -1 : values[item.wire(place)];
    }
    values[target] ^= fires;
    return hash(target, values[target]) ^ hash(target, values[target] ^ fires);
  }

  private static boolean isFormerX(Reflection item) {
    return item.formerTarget() != Reflection.NONE && item.touches(item.formerTarget());
  }

  private static long hash(int wire, long value) {
    return new SplittableRandom(value + 0x632be59bd9b4e019L * wire).nextLong();
  }

  private boolean erase(int from, int count) {
    if (count == 2 && circuit.get(from).equals(circuit.get(from + 1))) {
      circuit.cancel(from);
      return true;
    }
    List<Gate> gates = asClassical(from, count);
    if (gates.isEmpty() || !(AffineLoop.isAffine(gates) || isSmallLoop(gates))) {
      return false;
    }
    Optional<ProvedLoop> loop =
        loops.ifShort(
            List.copyOf(circuit.items().subList(from, from + count)), new BitSet(), MAX_STEPS);
    loop.ifPresent(proof -> circuit.erase(from, count, proof));
    return loop.isPresent();
  }

  /** The x gates, if no H stands between them and their number of wires suits; otherwise none. */
  private List<Gate> asClassical(int from, int count) {
    Map<Integer, Boolean> flips = new HashMap<>();
    List<Gate> gates = new ArrayList<>();
    boolean affine = true;
    for (Reflection item : circuit.items().subList(from, from + count)) {
      affine &= item.width() <= 2;
      if (!isFormerX(item)
          || (!affine && (count > MAX_GATES_WITH_TOFFOLIS || flips.size() > 2 * MAX_WIRES))) {
        return List.of();
      }
      Reflection plain = item;
      for (int place = 0; place < item.width(); place++) {
        boolean flipped = item.isX(place) != (item.wire(place) == item.formerTarget());
        if (Objects.equals(flips.put(item.wire(place), flipped), !flipped)) {
          return List.of();
        }
        plain = flipped ? plain.flipped(item.wire(place)) : plain;
      }
      gates.addAll(plain.spelling());
    }
    return flips.size() < AffineLoop.MIN_WIRES ? List.of() : gates;
  }

  /** A gate with many controls may fire on none of 64 inputs, so all are tried. */
  private static boolean isSmallLoop(List<Gate> stretch) {
    Circuit narrow = WordBridge.narrowed(stretch);
    if (narrow.wires() > MAX_WIRES || LoopProver.cost(stretch) > MAX_COST) {
      return false;
    }
    Residues image = Residues.random(narrow.wires());
    narrow.gates().forEach(image::apply);
    return image.digest() == Residues.random(narrow.wires()).digest();
  }
}
