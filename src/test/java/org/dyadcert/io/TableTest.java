package org.dyadcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A line break is written ~, and in the result a slash ends a row. */
class TableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      a, b ,c,,~~,,~d                # a|b|c/d
      "a,b", "c""d"                  # a,b|c"d
      a,"two~lines",b~c              # a|two~lines|b/c
      row,"~row,"~row,x              # row|"/row|"/row|x
      row,"open~row,5"~row,x         # row|"open/row|5"/row|x
      row,",",x                      # row|"|"|x
      row,"a" b,c                    # row|"a" b|c
      """)
  void aQuoteIsTextUnlessItEnclosesOneCell(String text, String cells) {
    List<List<Token>> rows =
        Table.read(Source.of("t", text.replace('~', '\n')), ',', row -> row.contains("row"));
    assertEquals(
        cells.replace('~', '\n'),
        rows.stream()
            .map(row -> row.stream().map(Token::text).collect(Collectors.joining("|")))
            .collect(Collectors.joining("/")));
  }

  @Test
  void aCellKnowsItsLine() {
    List<List<Token>> rows =
        Table.read(Source.of("t", "# note\n\"a\nb\";c\n\nd"), ';', row -> false);
    assertEquals(List.of(2, 3, 5), rows.stream().flatMap(List::stream).map(Token::line).toList());
  }
}
