package org.dyadcert;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.algebra.Generator;
import org.dyadcert.check.RejectedException;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.engine.MarkedOptimization;
import org.dyadcert.engine.Optimized;
import org.dyadcert.engine.Sides;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.matching.FlagConflicts;
import org.dyadcert.optimize.CircuitOptimizer;
import org.dyadcert.optimize.Metrics;
import org.dyadcert.optimize.NotCliffordTException;
import org.dyadcert.optimize.PhaseMetrics;
import org.dyadcert.optimize.PhaseOptimizer;
import org.dyadcert.optimize.WordOptimizer;
import org.dyadcert.proof.Proof;

/** A smaller word or circuit, with the certificate that it equals the input. */
public final class Optimization {
  /** Lets even the shortest time limit end with a result. */
  private static final Duration OVERTIME = Duration.ofMillis(750);

  private final Operator input;
  private final Operator output;
  private final Certificate certificate;
  private final Options options;
  private final boolean stoppedEarly;
  private final boolean countsTs;
  private final List<String> notes;

  private Optimization(
      Operator input,
      OperatorFile output,
      Certificate certificate,
      Options options,
      boolean stoppedEarly,
      List<String> notes) {
    this.notes = notes;
    this.input = input;
    this.output = new Operator(output);
    this.certificate = certificate;
    this.options =
        Options.defaults()
            .withAncillas(options.allowed.ancillas())
            .withUpToPhase(options.upToPhase)
            .withAsMarked(options.asMarked);
    this.countsTs = countsTs(input, options);
    this.stoppedEarly = stoppedEarly;
  }

  /**
   * The search gets three quarters of the time. If what it found cannot be proved in the rest, the
   * result is the input.
   */
  static Optimization of(Operator input, String outputName, Options options)
      throws InputException, UndecidedException {
    Budget finish = Budget.of(options.timeout).extendedBy(OVERTIME);
    Budget search = finish.within(options.timeout.minus(options.timeout.dividedBy(4)));
    try {
      return searched(input, outputName, options, search, finish);
    } catch (UndecidedException e) {
      if (finish.nanosLeft() > 0 || options.cliffordT) {
        throw e;
      }
      return unchanged(input, outputName, options, finish.extendedBy(OVERTIME));
    }
  }

  private static Optimization unchanged(
      Operator input, String outputName, Options options, Budget budget)
      throws InputException, UndecidedException {
    try {
      return ApiCall.run(
          budget,
          options,
          last ->
              input.file instanceof CircuitFile file
                  ? ofCircuit(file, outputName, options, last, Optimization::asItIs)
                  : new Optimization(
                      input,
                      input.file,
                      Certificate.ofSelf((WordFile) input.file, last),
                      options,
                      true,
                      List.of()));
    } catch (UndecidedException e) {
      throw new UndecidedException("the time limit ran out before any result was certified");
    }
  }

  private static Optimized asItIs(CircuitFile file, Relaxation allowed) {
    return Optimized.of(
        file,
        new Proof.OfCircuits(file.circuit(), file.circuit(), Relaxation.NONE, List.of()),
        true);
  }

  private static Optimization searched(
      Operator input, String outputName, Options options, Budget search, Budget finish)
      throws InputException, UndecidedException {
    return ApiCall.run(
        finish,
        options,
        unused -> {
          new Sides(
              input.file,
              input.file,
              options.request()); // Refuses options that do not fit the input.
          if (input.file instanceof CircuitFile file) {
            return ofCircuit(
                file,
                outputName,
                options,
                finish,
                (circuit, allowed) ->
                    countsTs(input, options)
                        ? withFewerTs(circuit, allowed, options, finish)
                            .spelledFor(outputName, options.request().strategy(), finish)
                        : withFewerToffolis(circuit, allowed, outputName, search, finish));
          } else if (options.cliffordT) {
            throw new BadInputException(
                input.file.name() + " is a word, but --gates is for circuits");
          }
          WordOptimizer optimizer =
              new WordOptimizer(input.width(), ((WordFile) input.file).word());
          optimizer.search(search);
          WordFile output = new WordFile(outputName, input.width(), optimizer.proof().right());
          Certificate certificate = Certificate.of(new Proof.OfWords(optimizer.proof()), finish);
          return new Optimization(
              input, output, certificate, options, optimizer.timedOut(), List.of());
        });
  }

  private static Optimization ofCircuit(
      CircuitFile file,
      String outputName,
      Options options,
      Budget finish,
      MarkedOptimization.Optimizer optimizer) {
    Relaxation allowed =
        Relaxation.NONE
            .withAncillas(options.allowed.ancillas())
            .withPhases(options.upToPhase ? Relaxation.Phases.ANY : Relaxation.Phases.FIXED);
    List<String> conflicts = FlagConflicts.of(file, allowed);
    if (!conflicts.isEmpty()) {
      throw new BadInputException(conflicts.get(0) + "; the result would be wrong as it is marked");
    }
    Optimized found =
        options.asMarked
            ? new MarkedOptimization(file, outputName, options.request(), finish).by(optimizer)
            : optimizer.run(file, allowed);
    Certificate certificate = Certificate.of(found.proof(), finish);
    return new Optimization(
        new Operator(file),
        found.output(),
        certificate,
        options,
        found.stoppedEarly(),
        found.notes());
  }

  private static Optimized withFewerToffolis(
      CircuitFile file, Relaxation allowed, String outputName, Budget search, Budget finish) {
    CircuitOptimizer optimizer =
        new CircuitOptimizer(file.circuit(), allowed.ancillas(), CircuitWriter.lacksZ(outputName));
    optimizer.search(search);
    return Optimized.of(file, optimizer.proof(finish), optimizer.timedOut());
  }

  private static boolean countsTs(Operator input, Options options) {
    return options.cliffordT
        || (input.file instanceof CircuitFile file && file.circuit().level() > 0);
  }

  /** Its steps are made during the search, and replaying them takes longer: it gets a third. */
  private static Optimized withFewerTs(
      CircuitFile file, Relaxation allowed, Options options, Budget finish) {
    PhaseOptimizer optimizer =
        new PhaseOptimizer(
            file.circuit(), allowed, finish.within(options.timeout.dividedBy(3)), finish);
    try {
      Proof.OfCircuits proof =
          options.cliffordT ? optimizer.inCliffordT() : optimizer.keepingKinds();
      return Optimized.of(file, proof, optimizer.stoppedEarly());
    } catch (NotCliffordTException e) {
      throw new BadInputException(file.placeOf(e.gate()) + ": " + e.getMessage());
    }
  }

  /** Returns the result, which is never worse than the input. */
  public Operator output() {
    return output;
  }

  /** Returns the proof that the input equals the result. */
  public Certificate certificate() {
    return certificate;
  }

  /** Returns how the wires of the input and the result match. */
  public Matching matching() throws InputException {
    return Dyadcert.match(input, output, options);
  }

  /** Returns whether the budget ended the search, so that more time could give a better result. */
  public boolean stoppedEarly() {
    return stoppedEarly;
  }

  /**
   * Returns the input's gates, toffolis, hadamards and depth; or for a word, its ks and length.
   * Where T's are lowered it adds tCount, twoWireGates and finerRotations, which count wider gates
   * as they are spelled on one and two wires.
   */
  public Map<String, Long> before() {
    return measure(input.file);
  }

  /** Returns the same figures for the result. */
  public Map<String, Long> after() {
    return measure(output.file);
  }

  private Map<String, Long> measure(OperatorFile file) {
    Map<String, Long> figures = new LinkedHashMap<>();
    if (file instanceof WordFile word) {
      figures.put("ks", (long) word.word().count(Generator.Kind.K));
      figures.put("length", (long) word.word().length());
      return figures;
    }
    Metrics metrics = Metrics.of(((CircuitFile) file).circuit());
    figures.put("gates", (long) metrics.gates());
    figures.put("toffolis", metrics.toffolis());
    figures.put("hadamards", (long) metrics.hadamards());
    figures.put("depth", (long) metrics.depth());
    if (countsTs) {
      PhaseMetrics spelled = PhaseMetrics.of(((CircuitFile) file).circuit());
      figures.put("tCount", spelled.ts());
      figures.put("twoWireGates", spelled.twoWireGates());
      figures.put("finerRotations", spelled.finerRotations());
    }
    return figures;
  }

  /**
   * Writes the result and its certificate, both or neither. First it reads the result's text back,
   * and confirms that the certificate is about that.
   *
   * @return notes on what the format does not keep
   */
  public List<String> writeTo(Path file, Path certificateFile) throws InputException {
    List<String> notes = new ArrayList<>(this.notes);
    String text = ApiCall.withFiles(() -> output.textFor(file.toString(), notes));
    try {
      Dyadcert.confirm(
          certificate.verified(), input, Operator.parse(file.toString(), text), options);
    } catch (RejectedException e) {
      throw new InputException(
          file + ": this format does not read back as the optimized operator: " + e.getMessage());
    }
    certificate.writeWith(certificateFile, file, text);
    return notes;
  }
}
