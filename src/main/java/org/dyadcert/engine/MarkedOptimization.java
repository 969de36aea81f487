package org.dyadcert.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.matching.MatchedPair;
import org.dyadcert.optimize.Composition;
import org.dyadcert.optimize.DeadGates;
import org.dyadcert.optimize.Metrics;
import org.dyadcert.proof.Proof;

/**
 * Optimizes a circuit as it is marked. The proof is of the claim that {@code check --as-marked}
 * makes of the input and the written output, so each side begins with an x on its constant 1s.
 */
public final class MarkedOptimization {
  /** Optimizes a circuit, given the ancillas and a free phase. */
  public interface Optimizer {
    Optimized run(CircuitFile circuit, Relaxation allowed);
  }

  private final CircuitFile output;
  private final List<String> notes = new ArrayList<>();
  private final Request request;
  private final Budget budget;

  /** The input against the output without its gates. */
  private final MatchedPair claim;

  /** Refuses an output format that cannot hold the marks. */
  public MarkedOptimization(CircuitFile input, String outputName, Request request, Budget budget) {
    this.request = request;
    this.budget = budget;
    Layout layout = input.layout();
    if (CircuitWriter.formatOf(outputName) == Format.QASM
        && layout.marks().inputs().has(Boundary.ONE)) {
      layout = layout.with(layout.marks().withOnesAsZeros());
      notes.add(
          "note: OpenQASM cannot mark a constant 1, so those wires of "
              + outputName
              + " start in 0 and its gates set them");
    }
    Circuit empty = new Circuit(input.circuit().wires(), List.of());
    output = new CircuitFile(input.name(), empty, new int[0], layout, List.of());
    Relaxation flags = Relaxation.NONE.withAncillas(request.allowed().ancillas());
    MatchedPair.of(input, input, flags, "", true); // Refuses marks that contradict each other.
    CircuitFile written = CircuitWriter.readBack(output, outputName);
    Boundary inputs = layout.marks().inputs();
    if (written.layout().marks().outputs().has(Boundary.ONE)) {
      throw new BadInputException(
          "--as-marked: the optimizer cannot keep a QTerm1 in "
              + outputName
              + "; write another format");
    }
    boolean holdsInputs = written.layout().marks().inputs().saysTheSameAs(inputs);
    claim = MatchedPair.of(input, holdsInputs ? written : input, flags, "", true);
    if (!holdsInputs || !claim.allowed().permutation().isEmpty()) {
      throw new BadInputException(
          "--as-marked: "
              + outputName
              + " cannot hold the order of the "
              + (holdsInputs ? "outputs" : "inputs")
              + " of "
              + input.name()
              + "; write .qc or .qasm instead");
    }
  }

  public Optimized by(Optimizer optimizer) {
    List<Proof> links = new ArrayList<>();
    CircuitFile start = withoutDeadGates(claim.left(), links);
    Optimized found = optimizer.run(start, claim.allowed().unmeasured());
    Circuit result = found.proof().right();
    Circuit right =
        new Circuit(result.wires(), Circuit.concat(nots(), after(nots(), result.gates())));
    if (right.size() > start.circuit().size()
        && savesNoToffoli(start.circuit(), result)
        && !nots().isEmpty()) {
      right = start.circuit(); // Putting the x's back in front has cost more than was gained.
      links.add(new Proof.OfCircuits(right, right, Relaxation.NONE, List.of()));
    } else {
      links.add(found.proof());
      if (!right.equals(result)) {
        links.add(Optimized.link(result, right, request.strategy(), budget));
      }
    }
    notes.addAll(found.notes());
    List<Gate> gates = withoutDeadGates(output.with(right), links).circuit().gates();
    Circuit body = new Circuit(right.wires(), gates.subList(nots().size(), gates.size()));
    Proof whole = links.size() == 1 ? links.get(0) : Composition.of(links, budget);
    return new Optimized(output.with(body), (Proof.OfCircuits) whole, found.stoppedEarly(), notes);
  }

  /** The gates that the claim puts before the output's own. */
  private List<Gate> nots() {
    return claim.right().circuit().gates();
  }

  /** Whether both consist of x gates alone, with as many Toffolis. */
  private static boolean savesNoToffoli(Circuit one, Circuit other) {
    return one.count(Gate.Kind.X) == one.size()
        && other.count(Gate.Kind.X) == other.size()
        && Metrics.of(one).toffolis() == Metrics.of(other).toffolis();
  }

  private CircuitFile withoutDeadGates(CircuitFile file, List<Proof> links) {
    if (claim.allowed().measured().isEmpty()) {
      return file;
    }
    BitSet kept = new BitSet();
    Relaxation measured = Relaxation.NONE.withMeasured(claim.allowed().measured().get());
    Proof.OfCircuits proof =
        DeadGates.dropped(file.circuit(), nots().size(), measured, kept, budget);
    if (proof.steps().isEmpty()) {
      return file;
    }
    links.add(proof);
    int[] lines =
        file.lines().length == 0
            ? file.lines()
            : kept.stream().map(at -> file.lines()[at]).toArray();
    return new CircuitFile(file.name(), proof.right(), lines, file.layout(), file.notes());
  }

  /** The gates that, after the x's, make the same circuit. */
  private static List<Gate> after(List<Gate> nots, List<Gate> gates) {
    Set<Gate> missing = new LinkedHashSet<>(nots);
    BitSet read = new BitSet();
    List<Gate> rest = new ArrayList<>();
    for (Gate gate : gates) {
      if (gate.kind() != Gate.Kind.X || read.get(gate.target()) || !missing.remove(gate)) {
        rest.add(gate);
      }
      for (int wire : gate.kind() == Gate.Kind.X ? gate.controls() : gate.wires()) {
        read.set(wire);
      }
    }
    rest.addAll(0, missing);
    return rest;
  }
}
