package org.dyadcert.word.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Level;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.lemmas.Hadamards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainLemmaTest {
  private static final Map<String, Lemma> DERIVED = DerivedLemmas.list(false);
  private static final List<Generator.Kind> KINDS =
      List.of(Generator.Kind.MINUS_ONE, Generator.Kind.X, Generator.Kind.K);
  private static final Set<String> SUBSTANTIVE = Set.of("4a", "4b", "4c", "5a", "6a");

  private static List<Generator> basicGenerators(int n) {
    List<Generator> basic = new ArrayList<>(List.of(Generator.minusOne(1)));
    IntStream.range(1, n).forEach(x -> basic.add(Generator.x(x, x + 1)));
    if (n >= 4) {
      basic.add(Generator.k(1, 2, 3, 4));
    }
    return basic;
  }

  /** The relations of Table 1 that a citation stands for. */
  private static Stream<String> reached(String cited) {

    return switch (cited) {
      case "A.13", "A.14" -> Stream.of("4a", "4b", "4c");
      case "A.15" -> Stream.of("4a", "4b", "4c", "5a");
      default ->
          DERIVED.containsKey(cited)
              ? DERIVED.get(cited).relations().stream().map(Relation::label)
              : Stream.of(cited);
    };
  }

  @Test
  void randomStatesReachAll56CasesAndEveryDiagramHolds() {
    Random random = new Random(7);
    Set<String> cases = new TreeSet<>();
    Set<Lemma> replayed = new HashSet<>();
    for (int round = 0; round < 4000; round++) {
      int n = 1 + round % 12;
      int used = round % 3 == 0 ? 1 + random.nextInt(n) : n;
      Matrix state =
          Matrix.of(n, Samples.word(random, used, random.nextInt(3) == 0 ? 0 : random.nextInt(20)));
      for (Generator generator :
          state.pivotIndex() == 0 ? List.<Generator>of() : basicGenerators(n)) {
        Diagram diagram = BasicLemma.diagram(state, generator);
        cases.add(diagram.number());
        assertRightSideIsNormalAndBottomIsLow(diagram);
        Lemma claim = diagram.toClaim();
        assertEquals(
            Word.concat(diagram.bottom(), ExactSynthesis.firstSyllable(state)), claim.right());
        if (replayed.add(diagram.commutes())) {
          Set<String> uncited = new TreeSet<>(Replays.check(claim).relationsUsed());
          uncited.retainAll(SUBSTANTIVE);
          diagram.cited().stream().flatMap(MainLemmaTest::reached).forEach(uncited::remove);
          // For tau = 1 these two cases use (9b), as the paper does there without citing it.
          uncited.removeAll(
              List.of("3.1.2.3", "3.1.2.4").contains(diagram.number())
                  ? reached("9b").toList()
                  : List.of());
          assertEquals(Set.of(), uncited, diagram.number());
        }
      }
    }
    assertEquals(56, cases.size(), cases.toString());
  }

  private static void assertRightSideIsNormalAndBottomIsLow(Diagram diagram) {
    Matrix q = diagram.state().after(diagram.generator());
    for (Word edge : diagram.right()) {
      assertEquals(ExactSynthesis.firstSyllable(q), edge, diagram.number());
      q = q.after(edge);
    }
    Matrix along = diagram.state().after(diagram.normal());
    for (Generator letter : diagram.bottom().inverse()) {
      along = along.after(letter);
      assertTrue(along.level().isBelow(diagram.state().level()), diagram.number());
    }
    assertEquals(q, along);
  }

  @Test
  void aSimpleEdgeIsBasicEdgesOfTheSameExtentAndLevel() {
    Random random = new Random(8);
    for (int round = 0; round < 300; round++) {
      Generator letter = Samples.generator(random, 9, KINDS.get(round % 3));
      Lemma spelling = BasicEdges.spelling(letter);
      assertEquals(letter.toString(), Replays.check(spelling).claim().left());
      assertEquals(letter.extent(), spelling.right().extent());
      Matrix state = Matrix.of(9, Samples.word(random, 1 + random.nextInt(9), random.nextInt(4)));
      Level ofEdge = Collections.max(List.of(state.level(), state.after(letter).level()));
      for (Generator basic : spelling.right().inverse()) {
        state = state.after(basic);
        assertTrue(BasicEdges.isBasic(basic) && !ofEdge.isBelow(state.level()));
      }
    }
  }

  @Test
  void theMainLemmaHoldsAtTheHigherEndOfAnySimpleEdge() {
    Random random = new Random(9);
    for (int round = 0; round < 300; round++) {
      Generator letter = Samples.generator(random, 8, KINDS.get(round % 3));
      Matrix one = Matrix.of(8, Samples.word(random, 8, random.nextInt(5)));
      Matrix s = one.level().isBelow(one.after(letter).level()) ? one.after(letter) : one;
      MainLemma.Square square = MainLemma.square(s, letter, Budget.untimed());
      Matrix along = s.after(square.normal());
      for (Generator edge : square.bottom().inverse()) {
        along = along.after(edge);
        assertTrue(along.level().isBelow(s.level()));
      }
      assertEquals(s.after(letter).after(square.right()), along);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0",
    "3, 3, 0",
    "4, 12, 0",
    "5, 8, 0",
    "6, 4, 0",
    "8, 3, 0",
    "2, 2, 3",
    "4, 4, 3",
    "6, 2, 2"
  })
  void theStrategyProvesWordsEqualToTheirNormalForms(int n, int ks, int hadamards) {
    Random random = new Random(n);
    for (int round = 0; round < 3; round++) {
      Budget budget = Budget.untimed();
      Word word = Samples.word(random, n, ks, hadamards);
      Word normal = ExactSynthesis.normalForm(n, word, budget);
      Lemma proof = new Hadamards(n, new PaperStrategy(budget), budget).prove(word, normal);
      assertEquals(
          new Claim.Words(n, word.toString(), normal.toString()), Replays.check(proof).claim());
    }
  }

  @Test
  void aPathOfBasicEdgesMayCrossTheIdentity() {
    // Lemma A.19 spells K[1,2,3,5] with X[4,5] first, which takes this state to I.
    Matrix s = Matrix.of(5, Word.parse("X[4,5]"));
    MainLemma.Square square = MainLemma.square(s, Generator.k(1, 2, 3, 5), Budget.untimed());
    assertEquals(
        s.after(Word.parse("K[1,2,3,5]")).after(square.right()),
        s.after(square.normal()).after(square.bottom()));
  }

  @Test
  void everyVariantOfTheDerivedRelationsReplays() {
    Map<String, Lemma> lemmas = DerivedLemmas.list(true);
    lemmas.forEach(
        (name, lemma) ->
            assertEquals(
                name.equals("A.16"), Replays.check(lemma).relationsUsed().contains("6a"), name));
    assertEquals(
        12 * 32, lemmas.keySet().stream().filter(name -> name.startsWith("A.15.")).count());
    lemmas.forEach(
        (name, lemma) ->
            assertTrue(
                !name.startsWith("A.15.") || lemma.right().count(Generator.Kind.K) == 1, name));
  }

  @Test
  void case3142AsPrintedDoesNotCommute() {
    Matrix s = Matrix.of(5, Word.parse("X[4,5]"));
    Diagram diagram = BasicLemma.diagram(s, Generator.k(1, 2, 3, 4));
    assertEquals("3.1.4.2", diagram.number());
    assertNotEquals(
        Matrix.of(5, diagram.bottom()),
        Matrix.of(5, Word.parse("X[2,3] X[1,4] (-1)[1] (-1)[2] (-1)[3]")));
  }

  @Test
  void propositionA15NeedsTheSignsOfAState() {
    assertTrue(DerivedLemmas.hasOneK(Word.parse("K[1,3,5,6] K[1,2,3,4] K[1,2,5,6]")));
    assertFalse(DerivedLemmas.hasOneK(Word.parse("K[1,3,5,6] (-1)[1] K[1,2,3,4] K[1,2,5,6]")));
  }
}
