package org.dyadcert.format.quipper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/** Runs through a Quipper circuit and into its subroutines, and collects the gates. */
final class Inliner {
  /** One run through a block: the wire that each of its numbers stands for, and its controls. */
  private record Frame(
      Map<Integer, Integer> wires, Statement.Controls controls, boolean backwards, int depth) {}

  private final Statement.Block main;
  private final Map<String, Statement.Block> boxes;
  private final WireLives lives = new WireLives();
  private final GateCollector gates = new GateCollector();

  /** The first wire that neither the main circuit nor a running subroutine has. */
  private int free;

  private long work;

  Inliner(Statement.Block main, Map<String, Statement.Block> boxes) {
    this.main = main;
    this.boxes = boxes;
  }

  CircuitFile circuit(Source source, List<String> notes) {
    SortedSet<Integer> numbers = new TreeSet<>(main.inputs());
    for (Statement statement : main.body()) {
      if (statement instanceof Statement.Constant constant && constant.starts()) {
        numbers.add(constant.wire());
      } else if (statement instanceof Statement.Call call) {
        numbers.addAll(call.out());
      }
    }
    if (numbers.isEmpty()) {
      throw main.first().error("the circuit has no wires");
    }
    Frame top = new Frame(new HashMap<>(), Statement.Controls.NONE, false, 0);
    for (int number : numbers) {
      top.wires.put(number, free++);
      lives.add(Integer.toString(number), main.first());
    }
    lives.inputs(wires(main.inputs(), top, main.first()), main.first());
    run(main, top);
    Layout layout = lives.layout(wires(main.outputs(), top, main.last()), main.last(), notes);
    return gates.finish(source, layout, notes);
  }

  private void run(Statement.Block block, Frame frame) {
    List<Statement> body = block.body();
    for (int at = 0; at < body.size(); at++) {
      Statement statement = body.get(frame.backwards ? body.size() - 1 - at : at);
      Token line = statement.line();
      spend(1, line);
      if (statement instanceof Statement.Apply gate) {
        apply(gate, frame);
      } else if (statement instanceof Statement.Constant constant) {
        constant(constant, frame);
      } else if (statement instanceof Statement.Call call) {
        call(call, frame);
      } else if (frame.backwards || !frame.controls.wires().isEmpty()) {
        throw line.error("a subroutine that measures or discards cannot be inverted or controlled");
      } else if (statement instanceof Statement.Measure measure) {
        lives.measure(wire(measure.wire(), frame, line), line);
      } else if (statement instanceof Statement.Discard discard) {
        lives.discard(wire(discard.wire(), frame, line), line);
      }
    }
  }

  /** Statements count as gates, so that calls of empty subroutines cannot go on without end. */
  private void spend(long statements, Token line) {
    work += statements;
    if (work > Limits.GATES) {
      throw GateCollector.tooManyGates(line);
    }
  }

  private void apply(Statement.Apply gate, Frame frame) {
    Statement.Controls controls = controls(gate.controls(), frame, gate.line());
    List<Integer> all = new ArrayList<>(controls.wires());
    all.addAll(wires(gate.wires(), frame, gate.line()));
    int[] wires = new int[all.size()];
    for (int place = 0; place < wires.length; place++) {
      wires[place] = all.get(place);
      lives.requireLive(wires[place], gate.line());
    }
    GateCollector.requireDistinct(wires, Collections.nCopies(wires.length, gate.line()));
    boolean[] values = ArrayUtils.toPrimitive(controls.values().toArray(new Boolean[0]));
    int power = gate.inverted() != frame.backwards ? -1 : 1;
    gates.add(new Operation.Use(gate.operation(), values, wires, power), gate.line());
  }

  /** Those of the enclosing call, unless the statement shuts them out, and then its own. */
  private Statement.Controls controls(Statement.Controls own, Frame frame, Token line) {
    Statement.Controls outer = own.inherits() ? frame.controls : Statement.Controls.NONE;
    List<Integer> wires = new ArrayList<>(outer.wires());
    List<Boolean> values = new ArrayList<>(outer.values());
    wires.addAll(wires(own.wires(), frame, line));
    values.addAll(own.values());
    return new Statement.Controls(wires, values, true);
  }

  private void constant(Statement.Constant constant, Frame frame) {
    Token line = constant.line();
    if (constant.starts() == frame.backwards) {
      lives.end(wire(constant.wire(), frame, line), constant.value(), line);
      return;
    }
    reserve(constant.wire(), frame, line);
    int wire = wire(constant.wire(), frame, line);
    if (lives.start(wire, constant.value(), line)) {
      gates.add(Operation.Use.of(Operation.X, wire), line);
    }
  }

  private void call(Statement.Call call, Frame frame) {
    Token line = call.line();
    Statement.Block box = boxes.get(call.box());
    if (box == null) {
      throw line.error("no subroutine of this name and shape is defined");
    } else if (frame.depth == Limits.NESTING) {
      throw line.error("past the limit of " + Limits.NESTING + " on nesting");
    }
    // A call may return wires that this block has not had yet.
    for (int number : frame.backwards ? call.in() : call.out()) {
      reserve(number, frame, line);
    }
    Map<Integer, Integer> bound = new HashMap<>();
    bind(
        call.inverted() ? box.outputs() : box.inputs(), wires(call.in(), frame, line), bound, line);
    bind(
        call.inverted() ? box.inputs() : box.outputs(),
        wires(call.out(), frame, line),
        bound,
        line);
    if (new HashSet<>(bound.values()).size() != bound.size()) {
      throw renames(line);
    }
    Statement.Controls controls = controls(call.controls(), frame, line);
    for (int round = 0; round < call.times(); round++) {
      spend(1 + bound.size() / 16, line);
      int firstOwn = free;
      run(
          box,
          new Frame(
              new HashMap<>(bound), controls, call.inverted() != frame.backwards, frame.depth + 1));
      free = lives.release(firstOwn, free, line);
    }
  }

  private void reserve(int number, Frame frame, Token line) {
    if (!frame.wires.containsKey(number)) {
      if (free == lives.size()) {
        lives.add("ancilla" + free, line);
      }
      frame.wires.put(number, free++);
    }
  }

  private static void bind(
      List<Integer> numbers, List<Integer> wires, Map<Integer, Integer> bound, Token line) {
    if (numbers.size() != wires.size()) {
      throw line.error(
          "the subroutine has " + numbers.size() + " wire(s) where this lists " + wires.size());
    }
    for (int k = 0; k < numbers.size(); k++) {
      Integer earlier = bound.put(numbers.get(k), wires.get(k));
      if (earlier != null && !earlier.equals(wires.get(k))) {
        throw renames(line);
      }
    }
  }

  private static BadInputException renames(Token line) {
    return line.error(
        "this call repeats a wire or changes its number; have Quipper unbox the circuit");
  }

  private static List<Integer> wires(List<Integer> numbers, Frame frame, Token line) {
    List<Integer> wires = new ArrayList<>();
    for (int number : numbers) {
      wires.add(wire(number, frame, line));
    }
    return wires;
  }

  private static int wire(int number, Frame frame, Token line) {
    Integer wire = frame.wires.get(number);
    if (wire == null) {
      throw line.error("wire " + number + " is neither an input nor started");
    }
    return wire;
  }
}
