package org.dyadcert.prove.miter;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.jspecify.annotations.Nullable;

/** The miters of one question, and what each attempt so far has left of them. */
public final class MiterAttempts {
  /** A miter, and what is left of it. */
  public static final class Attempt {
    private final Question question;
    private final Miter miter;
    private final ReflectionCircuit rest;
    private @Nullable Question core;
    private double cost = -1;

    private Attempt(Question question, Miter miter, ReflectionCircuit rest) {
      this.question = question;
      this.miter = miter;
      this.rest = rest;
    }

    public Miter miter() {
      return miter;
    }

    public ReflectionCircuit rest() {
      return rest;
    }

    /** Whether what is left does nothing. That has the question's answer. */
    public Question core() {
      if (core == null) {
        core = question.about(Miter.core(rest, question.ancillas().isEmpty()).inner(), List.of());
      }
      return core;
    }

    /** The work that the core is for the word prover. */
    private double cost() {
      if (cost < 0) {
        cost = LoopProver.cost(core().left().gates());
      }
      return cost;
    }

    /** Whether the core has no H and no ancilla, and its word is sorted within a few seconds. */
    public boolean isCheapClassical() {
      return cost() < CHEAP_CORE && question.ancillas().isEmpty() && !core().has(Gate.Kind.H);
    }
  }

  /** A classical core with no more letters than this is sorted faster than windows are found. */
  private static final double CHEAP_CORE = 150_000;

  private static final int LONG_MITER = 200;

  private final Question question;
  private final Budget budget;
  private final MiterReducer reducer;
  private final List<Miter> miters;
  private final List<Attempt> attempts = new CopyOnWriteArrayList<>();
  private @Nullable ReflectionCircuit firstClimb;

  public MiterAttempts(Question question, LoopProver loops) {
    BitSet ancillas = question.allowed().ancillaSet();
    this.question = question;
    this.budget = loops.budget();
    this.reducer = new MiterReducer(ancillas, true, loops);
    this.miters = Miter.variants(question.left(), question.right(), ancillas, loops.bridge());
  }

  /** Whether a question is about operators in a fixed order, with no phase gate. */
  public static boolean fits(Question question) {
    return question.isPlain() && !question.has(Gate.Kind.P);
  }

  /** Tries cancellation alone, once on each miter. */
  public Optional<Proof.OfCircuits> cancel() {
    Optional<Proof.OfCircuits> proof = Optional.empty();
    for (int i = attempts.size(); i < miters.size() && proof.isEmpty(); i++) {
      proof = record(miters.get(i), reducer.quickly(miters.get(i).reflections()));
    }
    return proof;
  }

  /** Adds the attempts that keep the gates as they were, which may suit the word prover better. */
  public void cancelGently() {
    for (Miter miter : miters) {
      attempts.add(new Attempt(question, miter, reducer.gently(miter.reflections())));
    }
  }

  /** Whether cancellation has left so much that each round of the tactics takes a while. */
  public boolean isLong() {
    return shortest().rest.size() >= LONG_MITER;
  }

  /** Whether one round of every tactic gains little on cancellation. */
  public boolean resistsWindows() {
    int cancelled = shortest().rest.size();
    return 5L * firstClimb().size() > 4L * cancelled;
  }

  private ReflectionCircuit firstClimb() {
    if (firstClimb == null) {
      firstClimb = reducer.climb(miters.get(0).reflections());
    }
    return firstClimb;
  }

  /** Tries every tactic: on each miter, and then on what cancellation left. */
  public Optional<Proof.OfCircuits> rewriteWindows() {
    Attempt cancelled = shortest();
    Optional<Proof.OfCircuits> proof = Optional.empty();
    for (int i = 0; i < miters.size() && proof.isEmpty(); i++) {
      ReflectionCircuit climbed =
          i == 0 ? firstClimb() : reducer.climb(miters.get(i).reflections());
      proof = record(miters.get(i), reducer.climbTurned(climbed));
    }
    return proof.isPresent() ? proof : record(cancelled.miter, reducer.deeply(cancelled.rest));
  }

  /** Keeps an attempt, and returns the proof if it left nothing that the claim does not allow. */
  public Optional<Proof.OfCircuits> record(Miter miter, ReflectionCircuit rest) {
    attempts.add(new Attempt(question, miter, rest));
    Angle phase = rest.size() == 1 ? Angle.PI : Angle.ZERO;
    if (!rest.isTrivial() || !question.allowed().allowsPhase(phase)) {
      budget.report(MiterReducer.describe(shortest().rest));
      return Optional.empty();
    }
    return Optional.of(
        new Proof.OfCircuits(
            question.left(),
            question.right(),
            question.allowed().withPhase(phase),
            miter.prove(rest)));
  }

  /** What the best attempt so far has left. Another thread may ask at any time. */
  public Optional<Leftovers> leftovers() {
    if (attempts.isEmpty()) {
      return Optional.empty();
    }
    Attempt best = shortest();
    return Optional.of(Leftovers.of(question, best.miter, best.rest));
  }

  /** The attempt that left the fewest reflections. */
  public Attempt shortest() {
    if (attempts.isEmpty()) {
      cancelGently();
    }
    Attempt shortest = attempts.get(0);
    for (Attempt attempt : attempts) {
      if (attempt.rest.isTrivial()
          || (!shortest.rest.isTrivial() && attempt.rest.size() < shortest.rest.size())) {
        shortest = attempt;
      }
    }
    return shortest;
  }

  /** The attempt whose core is the least work for the word prover. */
  public Attempt cheapest() {
    if (attempts.isEmpty()) {
      cancelGently();
    }
    Attempt cheapest = attempts.get(0);
    for (Attempt attempt : attempts) {
      cheapest = attempt.cost() < cheapest.cost() ? attempt : cheapest;
    }
    return cheapest;
  }
}
