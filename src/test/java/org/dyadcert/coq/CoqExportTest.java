package org.dyadcert.coq;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;

/** What is written, without Coq. */
class CoqExportTest {
  private static final Path SOURCES = Path.of("src/main/coq");

  /** The sides and the proposition, in one line. */
  private static String stated(Claim claim) {
    StringBuilder text = new StringBuilder();
    Statement statement = Statement.of(claim, new Definitions(text, "c", Budget.untimed()));
    return (text + statement.proposition()).replaceAll("\\s+", " ");
  }

  private static Proof itself(int wires, String gates, Relaxation relaxation) {
    Circuit circuit = Circuit.parse(wires, gates);
    return new Proof.OfCircuits(circuit, circuit, relaxation, List.of());
  }

  private static Proof itself(int n, String word) {
    return new Proof.OfWords(new Derivation(n, Word.parse(word), Budget.untimed()).toLemma("w"));
  }

  private static String export(Checker.Verified verified, Proof proof) {
    return CoqExport.of(List.of(new CoqExport.Exported(verified, proof)), Budget.untimed());
  }

  @Test
  void statesAClaimOnWords() {
    assertEquals(
        "Definition c_left : list letter := [Neg 11; X 1 2; K 1 2 3 4; IH]%N."
            + " Definition c_right : list letter := []. words_equal 12 c_left c_right",
        stated(new Claim.Words(12, "(-1)[11] X[1,2] K[1,2,3,4] IH", "")));
  }

  @Test
  void statesVersion1InItsOwnTerms() {
    assertEquals(
        "Definition c_left : list gate := [Had 2; CX [0;2]%N 1; CZ []]%N."
            + " Definition c_right : list gate := [CX [] 0]%N. circuits_equal (* ancillas *) [2]%N"
            + " (* permutation *) [1;0;2]%N (* negated *) true c_left c_right",
        stated(
            new Claim.Circuits(3, "h[2] x[0,2,1] z[]", "x[0]", List.of(2), List.of(1, 0, 2), -1)));
  }

  @Test
  void statesPhasesByTheLogarithmOfTheirDenominator() {
    assertEquals(
        "Definition c_left : list phase_gate := [Phase 2147483647 30 [0;1]%N; Phase 1 0 [1]%N]%N."
            + " Definition c_right : list phase_gate := [Hadamard 0; Not [1]%N 0]%N."
            + " operators_equal (* ancillas *) [] (* permutation *) []"
            + " (* phase: k and n, for pi k / 2^n *) 7 2 c_left c_right",
        stated(
            new Claim.GeneralCircuits(
                2,
                "p(2147483647/1073741824)[0,1] z[1]",
                "h[0] x[1,0]",
                List.of(),
                List.of(),
                "7/4",
                3,
                Optional.empty())));
  }

  @Test
  void aMeasuredClaimIsNoEqualityOfOperatorsEvenIfNothingIsMeasured() {
    Claim claim =
        new Claim.GeneralCircuits(2, "", "", List.of(1), List.of(), "0", 0, Optional.of(List.of()));
    assertTrue(
        stated(claim)
            .endsWith(
                "measure_alike (* wires *) 2 (* ancillas *) [1]%N (* permutation *) []"
                    + " (* measured *) [] c_left c_right"));
  }

  @Test
  void aProofOfAnotherClaimIsNotExported() {
    Relaxation none = Relaxation.NONE;
    Proof circuits = itself(2, "h[0]", none);
    Checker.Verified verified = Replays.check(circuits);
    assertTrue(export(verified, circuits).contains("Theorem claim : circuits_equal"));
    Circuit h = Circuit.parse(2, "h[0]");
    Circuit x = Circuit.parse(2, "x[0]");
    for (Proof other :
        List.of(
            new Proof.OfCircuits(x, h, none, List.of()),
            new Proof.OfCircuits(h, x, none, List.of()),
            itself(3, "h[0]", none),
            itself(2, "h[0]", none.withAncillas(List.of(1))),
            itself(2, "h[0]", none.withMeasured(List.of(0))),
            itself(2, "h[0]", none.withPermutation(List.of(1, 0))),
            itself(2, "h[0]", none.withPhase(Angle.PI)),
            itself(2, "IH"))) {
      assertThrows(IllegalStateException.class, () -> export(verified, other));
    }
    Checker.Verified onWords = Replays.check(itself(2, "IH"));
    assertTrue(export(onWords, itself(2, "IH")).contains("Theorem claim : words_equal 2"));
    for (Proof other : List.of(itself(4, "IH"), itself(2, "X[1,2]"), circuits)) {
      assertThrows(IllegalStateException.class, () -> export(onWords, other));
    }
  }

  @Test
  void numbersTakeSevenBitsToAByte() {
    assertArrayEquals(
        new byte[] {127, -128, 1, 1, 4, -1, -1, -1, -1, 15},
        new Numbers().number(127).number(128).signed(-1).signed(2).signed(-1L << 31).toBytes());
  }

  @Test
  void coqNumbersTheRelationsAsJavaDoes() {
    String names =
        Arrays.stream(Relation.values())
            .map(relation -> "R" + relation.label())
            .collect(Collectors.joining("; ", "relation_names := [", "]"));
    assertTrue(Development.text().replaceAll("\\s+", " ").contains(names));
  }

  @Test
  void everyFileIsInTheProjectAndInTheExport() throws IOException {
    List<String> files = Development.FILES.stream().map(name -> name + ".v").toList();
    assertEquals(
        files, Files.readAllLines(SOURCES.resolve("_CoqProject")).stream().skip(1).toList());
    try (Stream<Path> all = Files.list(SOURCES)) {
      assertEquals(files.size(), all.filter(file -> file.toString().endsWith(".v")).count());
    }
  }

  @Test
  void theDevelopmentAssumesNothing() {
    Pattern escape = Pattern.compile("Admitted|admit|Axiom|Parameter|Conjecture|Unset|bypass");
    assertFalse(escape.matcher(Development.text()).find());
  }
}
