package org.dyadcert.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.BadInputException;
import org.dyadcert.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchedPairTest {
  /** The content gives the format. */
  private static MatchedPair match(
      String left, String right, Relaxation flags, String map, boolean asMarked) {
    return MatchedPair.of(
        Texts.circuit("L", left), Texts.circuit("R", right), flags, map, asMarked);
  }

  private static MatchedPair asMarked(String left, String right) {
    return match(left, right, Relaxation.NONE, "", true);
  }

  private static void assertSays(String said, Object text) {
    assertTrue(String.valueOf(text).contains(said), String.valueOf(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      qreg q[2];                                        | // i 1 0~// o 1 0~qreg q[2]; x q[0];      | x[1] / [] / [] / operators
      qreg q[2];                                        | // o 1 0~qreg q[2];                       | / [] / [1, 0] / operators
      qreg q[1];                                        | // i 2 0 1~// o 1~qreg q[3]; x q[0];      | x[1] / [1, 2] / [2, 1, 0] / [2]
      qreg q[3];                                        | .v a b c~.i b~.o c~.c 0 1~BEGIN~END       | x[2] / [1, 2] / [2, 1, 0] / [2]
      qreg q[2]; reset q[0];                            | qreg q[2]; x q[0];                        | x[1] / [0] / [1, 0] / operators
      .variables a b~.inputs x y~.outputs y x~.begin~.end | qreg q[2];                              | / [] / [1, 0] / operators
      .variables a b~.inputs x y~.outputs y z~.begin~.end | qreg q[2];                              | / [] / [] / operators
      .variables a b~.inputs x y~.outputs y x~.garbage 1-~.begin~.end | qreg q[2];                  | / [] / [1, 0] / [0]
      qreg q[2]; creg c[2]; measure q -> c;             | qreg q[2]; creg c[2]; measure q[0] -> c[1]; measure q[1] -> c[0]; | / [] / [1, 0] / [0, 1]
      qreg q[2]; creg c[2]; measure q -> c;             | qreg q[2]; creg c[3]; creg m[2]; measure q[0] -> m[1]; measure q[1] -> m[0]; | / [] / [1, 0] / [0, 1]
      qreg q[2]; creg a[1]; creg b[1]; measure q[0] -> a[0]; measure q[1] -> b[0]; | qreg q[2]; creg b[1]; creg a[1]; measure q[0] -> a[0]; measure q[1] -> b[0]; | / [] / [] / [0, 1]
      qreg q[2]; creg c[1]; measure q[0] -> c[0]; measure q[1] -> c[0]; | qreg q[2]; creg c[2]; measure q -> c; | / [] / [1, 0] / [0]
      qreg q[2];                                        | qreg q[2]; creg c[2]; measure q[0] -> c[1]; measure q[1] -> c[0]; | / [] / [] / [0, 1]
      qreg q[1];                                        | qreg q[2]; creg c[1]; measure q[1] -> c[0]; | / [1] / [1, 0] / [1]
      Inputs: 0:Qbit~QInit0(1)~QTerm0(1)~Outputs: 0:Qbit | qreg q[1];                               | / [1] / [] / operators
      Inputs: 1:Qbit~QInit0(0)~QTerm0(0)~Outputs: 1:Qbit | qreg q[2];                               | / [0] / [] / operators
      Inputs: 1:Qbit~QInit0(0)~QTerm0(0)~Outputs: 1:Qbit | .v t a~.i a~BEGIN~END                    | / [0] / [] / operators
      qreg q[1];                                        | Inputs: 0:Qbit~QInit1(1)~QGate["H"](0)~QTerm1(1)~Outputs: 0:Qbit | x[1] h[0] x[1] / [1] / [] / operators
      """)
  void marksGiveTheRightSideTheAncillasThePermutationAndWhatIsCompared(
      String left, String right, String claim) {
    MatchedPair pair = asMarked(left, right);
    Relaxation allowed = pair.allowed();
    String compared = allowed.measured().map(Object::toString).orElse("operators");
    assertEquals(
        claim,
        (pair.right().circuit()
                + " / "
                + allowed.ancillas()
                + " / "
                + allowed.permutation()
                + " / "
                + compared)
            .strip());
    assertTrue(allowed.ignoresPhases());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .v a b~.i a~BEGIN~END          | .v a b~~.i a b~BEGIN~END  | L:2 has 1 free input(s) among its 2 wires; R:3 has 2 free input(s)
      .v a b~.o a~BEGIN~END          | .v a b~BEGIN~END          | L:2 has 1 kept output(s) among its 2 wires; R has 2 kept output(s)
      .v a b~BEGIN~END               | qreg q[1];                | the numbers of free inputs differ
      .v a b~.i a a~BEGIN~END        | qreg q[2];                | L:2:1: ".i": the inputs list a wire twice
      qreg q[2];                     | .v a b~.i a~.c 0 1~BEGIN~END | R:3:1: ".c": this gives 2 constant(s), but .i leaves out 1
      qreg q[2];                     | // o 0 5~qreg q[2];       | list wire 5, but there are 2 wires
      .variables a~.garbage 1~.begin~.end | qreg q[1];           | nothing to compare
      qreg q[1]; creg c[2]; measure q[0] -> c[0]; | qreg q[1]; creg c[2];~measure q[0] -> c[1]; | same bits: L:1 has 1 measured bit(s) among its 1 wires; R:2 has 1
      qreg q[2]; creg c[2]; measure q -> c; | qreg q[2]; creg c[2]; measure q[0] -> c[0]; measure q[0] -> c[1]; | a wire into two bits
      """)
  void marksThatCannotBeMatchedAreRefusedButOnlyWhenTheyAreApplied(
      String left, String right, String said) {
    assertSays(
        said, assertThrows(BadInputException.class, () -> asMarked(left, right)).getMessage());
    assertEquals(Relaxation.NONE, match(left, right, Relaxation.NONE, "", false).allowed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a s t | .v a t s~.i a~.o a s t~BEGIN~tof a s~H s~tof s t~END
      a     | .v u v a~.i a~.o a~BEGIN~tof a v~H v~tof v u~END
      s     | .v u v a~.i a~.o v~BEGIN~tof a v~H v~tof v u~END
      """)
  void constantsAreLinedUpSoThatRelatedCircuitsCancel(String outputs, String right) {
    MatchedPair pair =
        asMarked(".v a s t~.i a~.o " + outputs + "~BEGIN~tof a s~H s~tof s t~END", right);
    assertEquals(pair.left().circuit(), pair.right().circuit());
    assertEquals(List.of(), pair.allowed().permutation());
  }

  @Test
  void flagsNarrowAMarkedClaimOrAreWarnedOf() {
    String left = ".v a b c~.i a b~.o a b~.c 1~BEGIN~END";
    String right = ".v c b a~.i a b~.o a b~.c 1~BEGIN~END";
    MatchedPair pair =
        match(
            left,
            right,
            Relaxation.NONE.withAncillas(List.of(1, 2)).withMeasured(List.of(2)),
            "",
            true);
    assertEquals(List.of(1, 2), pair.allowed().ancillas());
    assertEquals(Optional.of(List.of(0)), pair.allowed().measured());
    assertSays("--ancillas 2 contradicts L:2", pair.notes());
    Relaxation onGarbage = Relaxation.NONE.withMeasured(List.of(0));
    assertThrows(BadInputException.class, () -> match(left, right, onGarbage, "", true));
    assertSays("--measured 0 contradicts R:3", match(left, right, onGarbage, "", false).notes());
    assertThrows(BadInputException.class, () -> match(left, right, Relaxation.NONE, "names", true));
  }

  @Test
  void nothingIsSaidOfMarksThatAFlagOrAMapApplies() {
    String file = ".v a b c~.i a b~BEGIN~END";
    assertEquals(
        List.of(),
        match(file, file, Relaxation.NONE.withAncillas(List.of(2)), "", false).report().lines());
    assertSays("constant inputs", match(file, file, Relaxation.NONE, "", false).report().lines());
    MatchedPair mapped =
        match(".v a b~BEGIN~END", ".v b a~.i a b~BEGIN~END", Relaxation.NONE, "names", false);
    assertEquals(List.of("matched by --map, left = right: b = b, a = a"), mapped.report().lines());
    assertEquals(List.of(), mapped.notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 0   | names:1,0     | [0, 1]
      1 0   | positions:1,0 | [1, 0]
      1 0   | 1,0           | is ambiguous
      0 1   | 1,0           | [1, 0]
      1 2   | 2,1           | [1, 0]
      1 2   | 1,0           | [1, 0]
      1 2   | positions:2,1 | expected each entry once
      a b   | b, 0          | [1, 0]
      a b   | names:1,0     | as a name in L
      a b   | a,a           | expected each entry once
      a b   | a             | one entry for each of the 2 wires
      a b   | names         | which L lacks
      "x 1" y | y,"x 1"     | [1, 0]
      y x   | names         | [1, 0]
      """)
  void maps(String names, String map, String said) {
    try {
      MatchedPair pair =
          match(".v " + names + "~BEGIN~END", ".v x y~BEGIN~END", Relaxation.NONE, map, false);
      assertEquals(said, String.valueOf(pair.report().fields().get("rightWires")));
      assertEquals(List.of(), pair.notes());
    } catch (BadInputException e) {
      assertSays(said, e.getMessage());
    }
  }
}
