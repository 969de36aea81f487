package org.dyadcert.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.matrix.MatrixReader;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  /** In these tables a line break is written ~. */
  private static OperatorFile read(String name, String text) {
    return Format.read(Source.of(name, text.replace('~', '\n')));
  }

  private static String gates(String name, String text) {
    return ((CircuitFile) read(name, text)).circuit().toString();
  }

  private static void assertRefused(String said, String name, String text) {
    String message = assertThrows(BadInputException.class, () -> read(name, text)).getMessage();
    assertTrue(message.startsWith(name + ":") && message.contains(said), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.qc   | .v 3 1, b~.i~BEGIN~H 1~tof 3 b~TOF b~Zd b 3 1~END                  | h[1] x[0,2] x[2] z[0,1,2]
      a.QC   | .v a b c~BEGIN~t1 c' a' b # a wrong number~Z a' b'~END             | x[0] x[2] x[0,2,1] x[0] x[2] x[0] x[1] z[0,1] x[0] x[1]
      a.qc   | .v a b~BEGIN H5 (x y)~cnot y x~END H5~BEGIN S1(x y)~H5^2 y x~END~BEGIN~S1 a b~END | x[0,1] x[0,1]
      a.qc   | .v a b c~BEGIN~F3 c a b~END                                        | x[1,0] x[0,2,1] x[1,0]
      a.tfc  | .v a,b,c~.i b,a~.o c~.c 1~begin~T3 a,b',c~f2 a,b~end               | x[1] x[0,1,2] x[1] x[1,0] x[0,1] x[1,0]
      a.real | .numvars 3~.variables a b c~.begin~T3 -a b c~h1 b~f a b~.end       | x[0] x[0,1,2] x[0] h[1] x[1,0] x[0,1] x[1,0]
      a.real | .variables a b c~.constants --0~.begin~p a b c~pi c b a~.END       | x[0,1,2] x[0,1] x[2,1] x[1,2,0]
      plain  | # by content~.v a~BEGIN~X a~END                                    | x[0]
      plain  | .version 1.0~.variables a~.begin~t1 a~.end                         | x[0]
      plain  | // by content~cx $2, $0;                                           | x[2,0]
      """)
  void lineFormats(String name, String text, String gates) {
    assertEquals(gates, gates(name, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.qc   | .v a~BEGIN~W a~END                     | :3:1: "W"
      a.qc   | .v a h~BEGIN~Z a h a~END               | :3:7: "a": a repeated operand
      a.qc   | .v a b~BEGIN~tof a b'~END              | only a control
      a.qc   | .v a b~BEGIN~H a b~END                 | expected 1 operand
      a.qc   | .v a~BEGIN~X b~END                     | no such wire
      a.qc   | .v a a~BEGIN~END                       | declared twice
      a.qc   | .v a~BEGIN~X a                         | cut off
      a.qc   | .v a~BEGIN~END~X a                     | text after
      a.real | .variables a b c~.begin~t2 c b a~.end  | expected 2 operand
      a.real | .variables a b~.begin~w a b~.end       | outside the gate set
      a.real | .numvars 3~.variables a~.begin~.end    | lists 1 wires
      a.real | .variables a~.begin~t1 a               | cut off
      a.qasm | ` `                                    | empty
      a.qasm | OPENQASM 2.0;                          | a declaration of qubits
      a.word | n = 4~X[1,5]                           | :2:1: "X[1,5]": the index 5 is past n = 4
      a.word | X[2,1]                                 | must increase
      a.word | n = 3~IH                               | an even n
      a.word | K[1,2,3]                               | expected ","
      a.word | X[1,                                   | a whole number
      a.word | n = 99999999999                        | limit of 65536
      a.word | Y[1]                                   | expected a letter
      """)
  void otherErrors(String name, String text, String said) {
    assertRefused(said, name, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n=8 # eight~Z[3] X[ 1 , 2 ]IH | 8 | (-1)[3] X[1,2] IH",
        "X[1,3] | 3 | X[1,3]",
        "(-1)[3] IH | 4 | (-1)[3] IH",
        "n = 2 | 2 | ''"
      })
  void words(String text, int n, String letters) {
    WordFile file = (WordFile) read("no suffix", text);
    assertEquals(List.of(n, letters), List.of(file.n(), file.word().toString()));
  }

  @Test
  void subcircuitsThatDoubleAreRefusedBeforeTheyExpand() {
    StringBuilder qc = new StringBuilder(".v a~BEGIN g0(a)~X a~END~");
    for (int i = 1; i <= 60; i++) {
      qc.append("BEGIN g%d(a)~g%d^2 a~END~".formatted(i, i - 1));
    }
    assertRefused("limit of 4000000 gates", "a.qc", qc + "BEGIN~g60 a~END");
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefused(@TempDir Path folder) throws IOException {
    Path piece = folder.resolve("piece.gz");
    OutputFiles.write(piece, out -> out.write(new byte[1 << 22]));
    ByteArrayOutputStream many = new ByteArrayOutputStream();
    for (int i = 0; i < 100; i++) {
      many.write(Files.readAllBytes(piece));
    }
    Path bomb = Files.write(folder.resolve("a.qasm.gz"), many.toByteArray());
    assertTrue(
        assertThrows(BadInputException.class, () -> Source.read(bomb))
            .getMessage()
            .contains("limit of 256 MB"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false",
    "IBM850, false"
  })
  void aFileReadsTheSameHoweverItWasSaved(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    for (String ending : List.of("\r\n", "\r", "\n\n")) {
      String text =
          (marked ? "\ufeff" : "")
              + "# café\n.v\ta b\nBEGIN \n\ttof a b\nEND".replace("\n", ending);
      Path file = Files.write(folder.resolve("a.qc"), text.getBytes(Charset.forName(charset)));
      assertEquals("x[0,1]", ((CircuitFile) Format.read(Source.read(file))).circuit().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.qasm", "a.qasm3", "a.qc", "a.real", "a.tfc"})
  void randomCircuitsRoundTrip(String name) {
    Random random = new Random(17);
    for (int round = 0; round < 100; round++) {
      int wires = 1 + random.nextInt(6);
      List<Gate> gates = new ArrayList<>(Samples.circuit(random, wires, 12).gates());
      gates.addAll(
          round % 3 > 0
              ? List.of()
              : List.of(
                  Gate.x(IntStream.range(0, wires).toArray()),
                  Gate.z(IntStream.range(0, wires).toArray()),
                  Gate.z()));
      gates.removeIf(gate -> !CircuitWriter.canExpress(CircuitWriter.formatOf(name), gate, false));
      Circuit circuit = new Circuit(wires, gates);
      assertEquals(
          circuit,
          ((CircuitFile)
                  read(
                      name,
                      CircuitWriter.write(
                          CircuitFile.of("random", circuit), name, new ArrayList<>())))
              .circuit());
    }
  }

  @Test
  void writersKeepNamesMarksAndMeasurementsAndSayWhatTheyChange() {
    List<String> notes = new ArrayList<>();
    CircuitFile qasm =
        (CircuitFile)
            read("a.qasm", "qreg a[2]; qreg b[1]; creg c[1]; ccz a[0],a[1],b[0]; measure b -> c;");
    assertEquals(
        "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[2] a;\nqubit[1] b;\nbit[1] c;\nctrl(2) @ z a[0],a[1],b[0];\nc[0] = measure b[0];\n",
        CircuitWriter.write(qasm, "b.qasm", notes));
    assertTrue(notes.get(0).contains("wrote OpenQASM 3"));
    assertTrue(
        assertThrows(BadInputException.class, () -> CircuitWriter.write(qasm, "b.tfc", notes))
            .getMessage()
            .contains("cannot express"));
    CircuitFile tfc = (CircuitFile) read("a.tfc", ".v x,y,z~.i y~.o x~.c 1,0~BEGIN~END");
    assertEquals(
        "1-0",
        ((CircuitFile) read("b.real", CircuitWriter.write(tfc, "b.real", notes)))
            .layout()
            .marks()
            .inputs()
            .states());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.qasm | OPENQASM 3.0; include "stdgates.inc"; qubit[3] q; bit[3] c; gate f(t) a,b { h b; cp(t/2**1) a,b; h b; } f(2*pi) q[0],q[1]; pow(2) @ negctrl(2) @ x q[0],q[1],q[2]; h q[0:1]; c = measure q;
      a.qc   | .v a b c~.i a~.c 0 1~BEGIN s(x y)~tof x' y~END s~BEGIN~s^2 a b~Z a b c~F3 a b c~END
      a.real | .numvars 3~.variables a b c~.constants --0~.begin~t3 -a b c~p3 a b c~h1 a~.end
      b.qc   | .v "a 1" b~.o b~.ol f~BEGIN~Rz(3pi/2^4)^2 b; T* "a 1"~V+ "a 1"' b~END
      b.real | .variables a b~.inputs x y~.outputs y x~.begin~v+ a b~q1:-4 a~ry2:8 a b~.end
      a.quip | Inputs: 0:Qbit~QInit1(1)~QRot["R(2pi/%)",8.0]*(0) with controls=[-1]~Subroutine(x2)["f", shape "s"] (1) -> (1)~QTerm1(1)~QMeas(0)~Outputs: 0:Cbit~Subroutine: "f"~Shape: "s"~Controllable: yes~Inputs: 0:Qbit~QGate["Z"](0)~Outputs: 0:Qbit
      a.word | n = 6~K[1,2,3,4] (-1)[3] X[2,6] IH # note
      a.txt  | 1/sqrt(2)^3 *~[[2, 4/2], [2.0, -2]]
      a.csv  | "0,5";0,5;1/2;1/2~1/2;-1/2;1/2;-1/2~1/2;1/2;-1/2;-1/2~1/2;-1/2;-1/2;1/2
      a.json | {"n": 2, "k": 1, "matrix": [[1, "1"], [1.0, -1]]}
      a.tsv  | Title~"Left",right,expect,options~a,"b",equal,--ancillas 1,2~# note~c,d
      """)
  void noMutationCrashesAReader(String name, String text) {
    Random random = new Random(name.hashCode());
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      Source source = Source.of(name, Samples.mutated(text.replace('~', '\n'), random));
      try {
        Object result =
            Format.ofName(name).isPresent()
                ? Format.read(source)
                : name.endsWith(".tsv")
                    ? ClaimsReader.read(source)
                    : MatrixReader.readInverse(source, Budget.untimed());
        assertNotNull(result);
        read++;
      } catch (BadInputException e) {
        assertTrue(e.getMessage().startsWith(name + ":"), e.getMessage());
      }
    }
    assertTrue(read > 20 && read < 3000, "some mutants must pass, and some fail");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "left\tright\toptions~a b\tc\t--ancillas 4,5",
        "My claims,,~,,~LEFT, Right ,Options~~\"a b\",c,\"--ancillas 4,5\"~,,",
        "sep=;~;options;right;left~;--ancillas 4,5;c;a b",
        "left,right,options~a b,c,--ancillas 4,5"
      })
  void claimsFromASpreadsheet(String text) {
    List<ClaimsReader.Row> rows = ClaimsReader.read(Source.of("claims", text.replace('~', '\n')));
    assertEquals(
        List.of(new ClaimsReader.Row(rows.get(0).place(), "a b", "c", "", "--ancillas 4,5")), rows);
  }
}
