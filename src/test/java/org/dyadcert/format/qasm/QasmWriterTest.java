package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.Format;
import org.dyadcert.format.gates.GateRecogniser;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.number.Angle;
import org.dyadcert.testing.Qasm;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QasmWriterTest {
  private static final List<String> NAMES =
      List.of(
          "q",
          "c",
          "q1",
          "q_x",
          "x",
          "s",
          "input",
          "output",
          "Big",
          "_r",
          "é",
          "mcx_4",
          "global_phase",
          "data");

  private static String written(String text, String name) {
    return QasmWriter.write(Qasm.read(text), name, new ArrayList<>());
  }

  private static CircuitFile readBack(CircuitFile file, String name) {
    return Qasm.read(QasmWriter.write(file, name, new ArrayList<>()));
  }

  @Test
  void phasesAreWrittenAsPeopleKnowThem() {
    String text =
        Qasm.VERSION_2 + "t q[0]; p(7*pi/4) q[0]; s q[1]; sdg q[1]; p(13*pi/8) q[2]; cs q[1],q[0];";
    assertEquals(
        """
        OPENQASM 2.0;
        include "qelib1.inc";
        qreg q[5];
        t q[0];
        tdg q[0];
        s q[1];
        sdg q[1];
        u1(-3*pi/8) q[2];
        cu1(pi/2) q[0],q[1];
        """,
        written(text, "b.qasm"));
    assertTrue(
        written(text + "gphase(-pi/4); mcp(pi/8) q[0],q[1],q[2];", "b.qasm")
            .endsWith(
                "p(-3*pi/8) q[2];\ncp(pi/2) q[0],q[1];\ngphase(-pi/4);\nctrl(2) @ p(pi/8) q[0],q[1],q[2];\n"));
  }

  @ParameterizedTest
  @CsvSource({"b.qasm, 3", "b.qasm2, 2", "B.QASM2.gz, 2", "b.qasm3, 3", "x.qasm2/b.qasm, 3"})
  void theSuffixMayAskForAVersion(String name, int version) {
    assertTrue(
        written(Qasm.VERSION_2 + "c3x q[0],q[1],q[2],q[3];", name)
            .startsWith("OPENQASM " + version));
  }

  @Test
  void version2DefinesControlledGatesUpToTheWidthThatIsReadBack() {
    int[] wires = IntStream.range(0, GateRecogniser.MAX_WIRES).toArray();
    Circuit widest = new Circuit(wires.length, List.of(Gate.x(wires), Gate.z(wires), Gate.z()));
    assertEquals(
        widest.gates(), readBack(CircuitFile.of("a", widest), "b.qasm2").circuit().gates());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ctrl(2) @ t q[0],q[1],q[2];", "measure q[0];"})
  void whatVersion2CannotSayIsRefused(String body) {
    Exception refusal =
        assertThrows(BadInputException.class, () -> written(Qasm.VERSION_3 + body, "b.qasm2"));
    assertTrue(String.valueOf(refusal.getMessage()).contains("write .qasm3 instead"));
  }

  @Test
  void aRegisterIsRenamedOnlyWhereTheVersionNeedsIt() {
    String text =
        "qreg input[1]; qreg q_input[1]; creg output[1]; creg x[1]; measure input -> output;";
    assertTrue(
        written(text, "b.qasm")
            .endsWith(
                "qreg input[1];\nqreg q_input[1];\ncreg output[1];\ncreg c_x[1];\nmeasure input[0] -> output[0];\n"));
    assertTrue(
        written(text, "b.qasm3")
            .endsWith(
                "qubit[1] q_input1;\nqubit[1] q_input;\nbit[1] c_output;\nbit[1] c_x;\nc_output[0] = measure q_input1[0];\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.qasm", "b.qasm2"})
  void physicalQubitsKeepTheirNumber(String name) {
    CircuitFile file = readBack(Qasm.read("bit[1] q; x $1; id $4; q[0] = measure $1;"), name);
    assertEquals(5, file.circuit().wires());
    assertEquals(1, file.layout().measurements().get(0).wire());
  }

  @Test
  void theConstantsOfAnotherFormatNeedNoReset() {
    CircuitFile file =
        (CircuitFile)
            Format.read(Source.of("a.qc", ".v a b c\n.i c a\n.o b\nBEGIN\ntof a b\nEND\n"));
    String text = QasmWriter.write(file, "b.qasm", new ArrayList<>());
    assertTrue(text.startsWith("// i 2 0\n// o 1\nOPENQASM 2.0;") && !text.contains("reset"), text);
    assertEquals(List.of(), file.layout().marks().kindsLostIn(Qasm.read(text).layout().marks()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.qasm", "b.qasm2", "b.qasm3"})
  void whatIsWrittenReadsBackAsTheSameCircuitWithTheSameMarks(String name) {
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 150; round++) {
      CircuitFile file = markedFile(random, name.endsWith("2") ? 2 : 1 + random.nextInt(4));
      CircuitFile back = readBack(file, name);
      assertEquals(file.circuit().wires(), back.circuit().wires());
      assertEquals(file.circuit().gates(), back.circuit().gates());
      assertTrue(file.layout().marks().inputs().saysTheSameAs(back.layout().marks().inputs()));
      assertTrue(file.layout().marks().outputs().saysTheSameAs(back.layout().marks().outputs()));
      assertEquals(measurements(file.layout()), measurements(back.layout()));
    }
  }

  /** Each as its wire, its register's place and its index. */
  private static List<String> measurements(Layout layout) {
    List<String> registers = layout.classical().stream().map(Layout.Register::name).toList();
    return layout.measurements().stream()
        .map(
            m ->
                m.wire()
                    + " "
                    + registers.indexOf(StringUtils.substringBefore(m.bit(), '['))
                    + " "
                    + StringUtils.substringAfter(m.bit(), '['))
        .toList();
  }

  private static CircuitFile markedFile(Random random, int widestPhase) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    StringBuilder text = new StringBuilder();
    for (String comment : List.of("// i", "// o")) {
      if (random.nextBoolean()) {
        text.append(comment);
        random
            .ints(0, 5)
            .distinct()
            .limit(1 + random.nextInt(5))
            .forEach(wire -> text.append(' ').append(wire));
        text.append('\n');
      }
    }
    text.append("qreg %s[3]; qreg %s[2]; creg %s[2]; creg %s[1];".formatted(names.toArray()));
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append("reset %s[%d];".formatted(names.get(random.nextInt(2)), random.nextInt(2)));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(
          "measure %s[%d] -> %s[0];"
              .formatted(names.get(0), random.nextInt(3), names.get(2 + random.nextInt(2))));
    }
    List<Gate> gates =
        new ArrayList<>(
            Samples.withPhases(random, 5, 10, 1 + random.nextInt(30), widestPhase).gates());
    gates.addAll(random.nextInt(gates.size()), Gate.phases(Angle.of(random.nextInt(4), 2)));
    gates.add(random.nextInt(4) == 0 ? Gate.x(4, 0, 3, 1, 2) : Gate.h(0));
    return Qasm.read(text.toString()).with(new Circuit(5, gates));
  }
}
