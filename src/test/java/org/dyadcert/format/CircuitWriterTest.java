package org.dyadcert.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.number.Angle;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.MarkedText;
import org.dyadcert.testing.Samples;
import org.dyadcert.testing.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitWriterTest {
  private static CircuitFile converted(CircuitFile file, String name, List<String> notes) {
    return Texts.circuit(
        name, CircuitWriter.write(CircuitWriter.spelledFor(file, name, notes), name, notes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.qasm", "b.qasm3", "b.qc", "b.tfc", "b.real", "b.quipper"})
  void marksReadBackTheSameOrAreSaidToBeLost(String name) {
    Random random = new Random(18);
    for (int round = 0; round < 200; round++) {
      String format = MarkedText.FORMATS.get(round % 4);
      int wires = 1 + random.nextInt(5);
      MarkedText text =
          MarkedText.random(
              random, format, wires, 1 + random.nextInt(wires), 1 + random.nextInt(wires));
      CircuitFile before =
          Texts.circuit("a." + format, text.with(List.of(Gate.x(0))).text(format, "w"));
      List<String> notes = new ArrayList<>();
      CircuitFile after = converted(before, name, notes);
      Marks marks = before.layout().marks();
      boolean tooMuch =
          name.contains(".qasm")
              ? marks.inputs().has(Boundary.ONE)
              : name.endsWith(".real")
                  && (marks.inputs().isReordered()
                      || (marks.outputs().isReordered() && marks.outputs().has(Boundary.GARBAGE)));
      assertEquals(before.circuit(), after.circuit());
      assertEquals(!tooMuch, Texts.marks(before).equals(Texts.marks(after)), text.toString());
      assertEquals(
          tooMuch,
          notes.toString().matches(".*does not keep the (constant|order).*"),
          notes.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.qc", "b.tfc", "b.real", "b.quipper"})
  void phaseGatesReadBackAsTheSameOperatorAndSayIfNotAsTheSameGates(String name) {
    Random random = new Random(19);
    for (int round = 0; round < 60; round++) {
      List<Gate> gates =
          new ArrayList<>(Samples.withPhases(random, 3, round % 8, 1 + round % 5, 3).gates());
      gates.add(round % 3 == 0 ? Gate.phase(Angle.of(3, 8)) : Gate.phase(Angle.QUARTER_PI, 1));
      List<String> notes = new ArrayList<>();
      List<Gate> after =
          converted(CircuitFile.of("a", new Circuit(3, gates)), name, notes).circuit().gates();
      assertTrue(ExactMatrix.equal(3, gates, after), gates + " " + after);
      assertEquals(notes.isEmpty(), gates.equals(after));
      assertTrue(notes.isEmpty() || !name.endsWith(".quipper"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      .v a,b~.i b,a~.o b,a~.ol sum,copy~BEGIN~END | b.qc   | .i b a~.o b a~.ol sum copy~ | ``
      .v a,b~.o b,a~.ol sum,copy~BEGIN~END        | b.real | .inputs a b~.outputs b a~   | output labels
      .v a,b~.ol b,a~BEGIN~END                    | b.real | .inputs a b~.outputs a b~   | output labels
      .v "x 1" y' "-z"~BEGIN~X "x 1"~END          | b.tfc  | .v "x 1","y'","-z"~         | ``
      .variables a b~.inputs "x 0" 1~.outputs f g~.garbage -1~.begin~.end | b.real | .inputs "x 0" 1~.outputs f g~ | ``
      .variables a b~.inputs x y~.outputs f g~.garbage -1~.begin~.end     | b.qc   | .o a~.ol f~ | input labels
      qreg q[2]; creg c[1]; measure q[1] -> c[0]; | b.qc   | .v q0 q1~                   | final measurements
      qreg q[2]; creg c[1]; measure q[1] -> c[0]; | b.quipper | Outputs: 0:Qbit, 1:Cbit  | ``
      Inputs: 1:Qbit~QInit0(0)~QTerm0(0)~Outputs: 1:Qbit | b.qc | .i 1~.o 1 0~           | constant outputs
      """)
  void namesAndLabelsAreKeptOrSaidToBeLost(String text, String name, String written, String lost) {
    List<String> notes = new ArrayList<>();
    CircuitFile before = Texts.circuit("a", text);
    String out = CircuitWriter.write(before, name, notes);
    assertTrue(out.contains(written.replace('~', '\n')), out);
    assertEquals(
        lost.isEmpty()
            ? List.of()
            : List.of("warning: " + name + " does not keep the " + lost + " of a"),
        notes);
    assertEquals(before.circuit(), Texts.circuit(name, out).circuit());
  }
}
