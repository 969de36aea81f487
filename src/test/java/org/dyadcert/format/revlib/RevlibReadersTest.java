package org.dyadcert.format.revlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevlibReadersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.qc   | .v "x 1" "y#2" 'z 3'~BEGIN~tof "x 1"' 'z 3' "y#2"~END            | x[0] x[0,2,1] x[0]
      a.qc   | .v "a" b~BEGIN~tof a "b"~END                                      | x[0,1]
      a.tfc  | .v x 1, y  2~.i y 2~BEGIN~t2 x 1', y 2~END                        | x[0] x[0,1] x[0]
      a.qc   | .v a b, c~BEGIN~tof a c~END                                       | x[0,2]
      a.real | .variables "x 1" "y 2"~.begin~t2 -"y 2" "x 1"~.end                | x[1] x[1,0] x[1]
      a.qc   | .v a b;~BEGIN~H a; tof a b;~END;                                  | h[0] x[0,1]
      a.qc   | .v a b~BEGIN f(p q)~g q p~END f~BEGIN~f a b~END~BEGIN g(p q)~tof p q~END | x[1,0]
      a.qc   | .v a b c~BEGIN~CX a b~ccz a b c~Toffoli c b a~END                 | x[0,1] z[0,1,2] x[1,2,0]
      a.qc   | .v a b c~BEGIN~fred a b c~END                                     | x[2,1] x[0,1,2] x[2,1]
      a.qc   | .v a b~BEGIN~T a~T* a~P b~P* b~Sd a~Tdg b~S a b~T^2 a~END         | p(1/4)[0] p(7/4)[0] p(1/2)[1] p(3/2)[1] p(3/2)[0] p(7/4)[1] p(1/2)[0,1] p(1/4)[0] p(1/4)[0]
      a.qc   | .v a~BEGIN f(x)~H x~T x~END~BEGIN~f* a~END                        | p(7/4)[0] h[0]
      a.qc   | .v a~BEGIN~Rz(3pi/2^4) a~Rz( -pi / 4 ) a~Rz(0.7853981633974483) a~Rz(0.5*pi)^2 a~END | p(3/16)[0] p(7/4)[0] p(1/4)[0] p(1/2)[0] p(1/2)[0]
      a.tfc  | .v a,b~BEGIN~V a,b~V+ a,b~END                                     | h[1] p(1/2)[0,1] h[1] h[1] p(3/2)[0,1] h[1]
      a.real | .variables a b~.begin~v+ a b~s1 a~s+ b~q1:4 a~q2:-8 a b~rz1:2 a~.end | h[1] p(3/2)[0,1] h[1] p(1/2)[0] p(3/2)[1] p(1/4)[0] p(15/8)[0,1] p(1/2)[0]
      """)
  void spellings(String name, String text, String gates) {
    assertEquals(gates, Texts.circuit(name, text).circuit().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.qc   | .v a b c~BEGIN~Y a b~END                   | z[0,1] x[0,1] p(1/2)[0]
      a.qc   | .v a b c~BEGIN~Rx(pi) a~Ry(pi) b~END       | x[0] z[1] x[1] p(1/2)[]
      a.real | .variables a b c~.begin~rx1:1 a~.end       | x[0] p(3/2)[]
      a.real | .variables a b c~.begin~ry1:2 a~.end       | z[0] h[0]
      a.real | .variables a b c~.begin~h2 a b~z1 b~h2 a b~.end | z[1] z[0,1] x[0,1]
      a.real | .variables a b c~.begin~v b c~t2 a b~v+ b c~t2 a b~v a c~.end | x[0,1,2]
      """)
  void gatesHaveTheirMatrices(String name, String text, String gates) {
    List<Gate> read = Texts.circuit(name, text).circuit().gates();
    assertTrue(ExactMatrix.equal(3, Circuit.parse(3, gates).gates(), read), read.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .v a b c~.i c a~.o b a~.c 1~BEGIN~END                               | -1- [2, 0] --g [1, 0]
      .v a b~.i~.o~BEGIN~END                                              | 00 [] -- [0, 1]
      .variables a b c~.constants 1-0~.garbage -10~.begin~.end            | 1-0 [1] -g- [0, 2]
      .variables a b c~.inputs x y z~.outputs z x y~.begin~.end           | --- [0, 1, 2] --- [1, 2, 0]
      .variables a b c~.inputs x 0 0~.outputs 0 0 x~.constants -00~.begin~.end | -00 [0] --- [2, 1, 0]
      """)
  void marks(String text, String marks) {
    assertEquals(marks, Texts.marks(Texts.circuit("by content", text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.qc   | .v a b~BEGIN~T a b~END                  | expected 1 operand
      a.qc   | .v a~BEGIN~Rz(0.5) a~END                | :3:4: "0.5": the angle
      a.qc   | .v a~BEGIN~Rz(0.785398) a~END           | --round-angles
      a.qc   | .v a~BEGIN~Rz(theta) a~END              | expected an angle
      a.qc   | .v a~BEGIN~Rz(0,5) a~END                | expected one angle
      a.qc   | .v a b~BEGIN~Rz(pi) a b~END             | expected 1 operand
      a.qc   | .v "x 1~BEGIN~END                       | a quote must close
      a.tfc  | .v x 1,y 1~BEGIN~t1 x 2~END             | no such wire
      a.qc   | .v a~BEGIN f(x)~g x~END~BEGIN g(x)~f x~END~BEGIN~END | calls itself
      a.real | .variables a~.begin~q1:3 a~.end         | no dyadic multiple
      a.real | .variables a~.begin~q1:0 a~.end         | dyadic multiple
      a.real | .variables a b~.begin~rz2:4 a b~.end    | expected 1 operand
      """)
  void errors(String name, String text, String said) {
    Texts.assertRefused(said, name, text);
  }

  @Test
  void labelsThatDoNotFitTheWiresAreNoMarksAndAreNoted() {
    CircuitFile file =
        Texts.circuit("a.real", ".variables a b~.inputs x 1 y~.outputs y x 1~.begin~.end");
    assertEquals(List.of(), file.layout().marks().kinds());
    assertTrue(file.notes().get(0).contains("a.real:2: dropped the labels of .inputs"));
  }

  @Test
  void aDisputedGlobalPhaseIsNotedUnlessTheClaimIgnoresPhases() {
    CircuitFile file = Texts.circuit("a.qc", ".v a~BEGIN~Rz(pi/8) a~END");
    assertEquals(1, file.notesFor(Relaxation.NONE).size());
    assertEquals(List.of(), file.notesFor(Relaxation.NONE.withPhases(Relaxation.Phases.ANY)));
  }
}
