package org.dyadcert.format.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a line break is written ~. */
class MatrixReaderTest {
  private static Matrix read(String text) {
    return MatrixReader.readInverse(Source.of("m", text.replace('~', '\n')), Budget.untimed());
  }

  /** Every matrix here is its own inverse. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1/sqrt(2)~1 1~1 -1                                            | IH
      1 1~1 -1~1 / sqrt(2)                                          | IH
      factor = 1/sqrt(2)^3~2,2~2,-2                                 | IH
      "Factor","1/sqrt(2)"~1,1~1,-1                                 | IH
      k = 3~n = 2~2 2~2 -2                                          | IH
      1/sqrt(2) * [1 1; 1 -1]                                       | IH
      H = (1/sqrt(2)) [1 1; 1 -1];                                  | IH
      H = np.array([[1, 1],~ [1, -1]]) / np.sqrt(2)                 | IH
      [1 1; 1 -1] / 2 * sqrt(2)                                     | IH
      Matrix([[sqrt(2)/2, sqrt(2)/2], [sqrt(2)/2, -sqrt(2)/2]])     | IH
      {"factor": "sqrt(2)/2", "matrix": [[1, 1], [1, -1]]}          | IH
      [["1/sqrt(2)", "2/(2*sqrt(2))"],~["1/√2", "-1/sqrt(2)"]]      | IH
      1/2*sqrt(2) 1/2*sqrt(2)~1/2*sqrt(2) -1/2*sqrt(2)              | IH
      sqrt(2)/2 sqrt(2)/2~sqrt(2)/2 -sqrt(2)/2                      | IH
      1/2 * sqrt(2)  2/2√2~sqrt(1/2)  -2/sqrt(8)                    | IH
      0,5*sqrt(2);sqrt2**-1~2^(-1)*√2;-0,5·√2                       | IH
      My matrix;~0;1,0~3/3;0~;                                      | X[1,2]
      Exported 2024-01-02 - a 2-qubit sign flip~c1,c2~0,1~1,0       | X[1,2]
      2~0 1~1 0                                                     | X[1,2]
      1/3 *~0 3~3 0                                                 | X[1,2]
      factor: -1~0 1~1 0                                            | X[1,2] (-1)[1] (-1)[2]
      Swap~Global sign;-1;~0;1;~1;0;                                | X[1,2] (-1)[1] (-1)[2]
      0 1~1 0~times -1                                              | X[1,2] (-1)[1] (-1)[2]
      -1~0 1~1 0                                                    | X[1,2] (-1)[1] (-1)[2]
      M = -1 *~0 1~1 0                                              | X[1,2] (-1)[1] (-1)[2]
      M = -[0 1; 1 0]                                               | X[1,2] (-1)[1] (-1)[2]
      -np.array([[0, 2], [2, 0]]) / 2                               | X[1,2] (-1)[1] (-1)[2]
      .5 0.5 1/2 5e-1~.5 -.5 .5 -.5~.5 .5 -.5 -.5~.5 -.5 -.5 .5     | K[1,2,3,4]
      1/2 *~1 1 1 1~1 -1 1 -1~1 1 -1 -1~1 -1 -1 1                   | K[1,2,3,4]
      scale 0.5~1 1 1 1~1 -1 1 -1~1 1 -1 -1~1 -1 -1 1               | K[1,2,3,4]
      """)
  void formsOfAMatrix(String text, String word) {
    Matrix found = read(text);
    assertEquals(
        Optional.empty(),
        found.firstDifference(Matrix.of(found.n(), Word.parse(word), Budget.untimed())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3/5 4/5~4/5 -3/5                  | row 1, column 1 is not dyadic
      1 0~0 0.7071                      | :2:3: "0.7071": the entry in row 2, column 2 is not dyadic
      1 0~0 1/sqrt(2)                   | row 2, column 2 is not dyadic
      1 1~0 0                           | columns 1 and 2 are not orthonormal
      1 0~0 2                           | columns 2 and 2 are not orthonormal
      1 0~0                             | row 2 has 1 entries
      1 0~0 1~-1                        | row 1 has 2 entries
      1 0~0 1/0                         | divides by 0
      1 0~0 i                           | is no integer
      1 0~0 sqrt(3)                     | has a root that is no rational multiple
      1 0~0 sqrt(-1)                    | has a root that is no rational multiple
      1 0~0 (9^99999)^99999             | past the limit
      det = -1~0 1~1 0                  | :1:1: "det = -1": this may be a title or a factor
      all entries negated~0 1~1 0       | a title or a factor
      global phase: pi~0 1~1 0          | a title or a factor
      factor,(minus one)~0,1~1,0        | the factor is no integer
      factor,n/a~0,1~1,0                | a title or a factor
      all times –1~0 1~1 0              | a title or a factor
      NaN 0~0 1                         | row 1, column 1 is no integer
      factor: i~0 1~1 0                 | a title or a factor
      my matrix = -[0 1; 1 0]           | a title or a factor
      factor: -1 or so~0 1~1 0          | the factor is no integer
      factor: -1~-1 *~0 1~1 0           | given twice
      {"k": 0, "factor": -1, "rows": [[1]]} | given twice
      {"matrix": [[1]], "rows": [[-1]]} | given twice
      n = 3~0 1~1 0                     | not the number of rows
      """)
  void aMatrixOutsideTheGroupIsRefusedWithTheReason(String text, String said) {
    String message = assertThrows(BadInputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(said), message);
  }
}
