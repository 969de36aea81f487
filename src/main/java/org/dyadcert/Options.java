package org.dyadcert;

import java.time.Duration;
import java.util.Collection;
import java.util.function.Consumer;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.engine.Request;
import org.dyadcert.word.fast.FastStrategy;
import org.dyadcert.word.paper.PaperStrategy;
import org.jspecify.annotations.Nullable;

/**
 * What a claim allows, and how hard to work on it. Immutable.
 *
 * <pre>{@code
 * Options.defaults().withAncillas(List.of(4, 5)).withTimeout(Duration.ofSeconds(30))
 * }</pre>
 */
public final class Options {
  /** How words are proved equal. */
  public enum Strategy {
    /** Contracts the loop that the two words make. */
    FAST,
    /** The paper's own induction, with one lemma per diagram. It explodes on long words. */
    PAPER
  }

  private static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  // Each is set only on a fresh copy.
  Duration timeout = DEFAULT_TIMEOUT;
  Strategy strategy = Strategy.FAST;
  Relaxation allowed = Relaxation.NONE;

  /** Apart from the rest, so that taking it back leaves what was said of the sign. */
  boolean upToPhase;

  boolean asMarked;
  boolean roundAngles;
  boolean cliffordT;
  String wireMap = "";
  @Nullable Consumer<String> progress;

  private Options() {}

  /** Returns the options for a strict claim, the fast strategy and 120 seconds. */
  public static Options defaults() {
    return new Options();
  }

  private Options copy() {
    Options copy = new Options();
    copy.timeout = timeout;
    copy.strategy = strategy;
    copy.allowed = allowed;
    copy.upToPhase = upToPhase;
    copy.asMarked = asMarked;
    copy.roundAngles = roundAngles;
    copy.cliffordT = cliffordT;
    copy.wireMap = wireMap;
    copy.progress = progress;
    return copy;
  }

  /** Returns these options with another time limit, which must be positive. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive: " + limit);
    }
    Options copy = copy();
    copy.timeout = limit;
    return copy;
  }

  /** Returns these options with another strategy. */
  public Options withStrategy(Strategy chosen) {
    Options copy = copy();
    copy.strategy = chosen;
    return copy;
  }

  /** Returns these options with a global factor of -1 allowed, or not. */
  public Options withUpToSign(boolean allowed) {
    Options copy = copy();
    copy.allowed =
        this.allowed.withPhases(allowed ? Relaxation.Phases.EITHER_SIGN : Relaxation.Phases.FIXED);
    return copy;
  }

  /** Returns these options with any global phase allowed, or not. */
  public Options withUpToPhase(boolean allowed) {
    Options copy = copy();
    copy.upToPhase = allowed;
    return copy;
  }

  /** Returns these options with a claim about the probabilities of these 0-based wires alone. */
  public Options withMeasured(Collection<Integer> wires) {
    Options copy = copy();
    copy.allowed = allowed.withMeasured(wires);
    return copy;
  }

  /** Returns these options with any order of the outputs allowed, or not. */
  public Options withUpToPermutation(boolean allowed) {
    Options copy = copy();
    copy.allowed = this.allowed.withAnyPermutation(allowed);
    return copy;
  }

  /** Returns these options with the 0-based wires that start in 0. */
  public Options withAncillas(Collection<Integer> wires) {
    Options copy = copy();
    copy.allowed = allowed.withAncillas(wires);
    return copy;
  }

  /**
   * Returns these options with the right circuit's wires renumbered.
   *
   * @param map "names" to match wires by name, or for each wire of the right circuit the wire of
   *     the left one that it is, as in "2,0,1"; "" for none. Where digits are names too, the list
   *     begins with "names:" or "positions:".
   */
  public Options withWireMap(String map) {
    Options copy = copy();
    copy.wireMap = map;
    return copy;
  }

  /**
   * Returns these options with the claim that the files' own marks imply, up to a global phase, or
   * with the marks left out. Marks are constant inputs, garbage outputs, layouts and measurements.
   * It cannot go with a wire map.
   */
  public Options withAsMarked(boolean applied) {
    Options copy = copy();
    copy.asMarked = applied;
    return copy;
  }

  /**
   * Returns these options with short decimals, such as 0.785398, read as the dyadic multiple of pi
   * that they round from, or refused. It applies where files are read with these options.
   */
  public Options withRoundAngles(boolean allowed) {
    Options copy = copy();
    copy.roundAngles = allowed;
    return copy;
  }

  /**
   * Returns these options with the optimizer's result in one- and two-wire Clifford+T gates, or in
   * the kinds of gate that its input has.
   */
  public Options withCliffordT(boolean required) {
    Options copy = copy();
    copy.cliffordT = required;
    return copy;
  }

  /** Returns these options with a listener, which hears twice a second what is left to do. */
  public Options withProgress(Consumer<String> listener) {
    Options copy = copy();
    copy.progress = listener;
    return copy;
  }

  Request request() {
    return new Request(
        upToPhase ? allowed.withPhases(Relaxation.Phases.ANY) : allowed,
        wireMap,
        asMarked,
        strategy == Strategy.PAPER ? PaperStrategy::new : FastStrategy::new);
  }
}
