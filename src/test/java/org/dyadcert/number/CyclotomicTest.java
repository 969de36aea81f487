package org.dyadcert.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyadcert.testing.ExactMatrix.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclotomicTest {
  private static Angle angle(Random random) {
    return Angle.of(random.nextInt(), 1L << List.of(0, 2, 3, 30).get(random.nextInt(4)));
  }

  @Test
  void arithmeticAgreesWithPlainSumsOfRootsAndCarriesOverToResidues() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Entry[] plain = {Entry.ZERO, Entry.ZERO};
      Cyclotomic[] exact = {Cyclotomic.ZERO, Cyclotomic.ZERO};
      for (int term = random.nextInt(12); term > 0; term--) {
        Angle angle = angle(random);
        plain[term % 2] = plain[term % 2].plus(Entry.phase(angle));
        exact[term % 2] = exact[term % 2].minus(Cyclotomic.phase(angle).negate());
      }
      Cyclotomic product = exact[0].times(exact[1].conjugate());
      assertEquals(plain[0].times(plain[1].conjugate()).toCyclotomic(), product);
      assertEquals(exact[0].residue().times(exact[1].residue().conjugate()), product.residue());
      assertEquals(product, product.overRootTwo(3).overRootTwo(-1).overRootTwo(-2));
      assertEquals(product.residue(), product.overRootTwo(1).residue().timesPowerOfTwo(31));
      if (!product.isZero()) {
        Angle angle = angle(random);
        assertEquals(Optional.of(angle), product.angleTo(product.turned(angle)));
        assertEquals(Optional.empty(), product.angleTo(product.overRootTwo(1)));
      }
    }
  }

  @Test
  void realAmplitudesAreSpelledAsScalars() {
    for (int exponent = 0; exponent < 8; exponent++) {
      int most = 1 << (exponent / 2);
      for (int numerator = -most; numerator <= most; numerator++) {
        Scalar real = Scalar.of(BigInteger.valueOf(numerator), exponent);
        assertEquals(real.toString(), Cyclotomic.of(real).toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1/2           | 0 | i                                   | 0
      5/4           | 0 | -exp(i*pi/4)                        | -0.7071
      0 1/2         | 2 | exp(i*pi/4)/sqrt(2)                 | 0.5
      0 1/4         | 2 | (1+exp(i*pi/4))/2                   | 0.8536
      0 7/4 7/4     | 3 | (1-2*exp(3*i*pi/4))/(2*sqrt(2))     | 0.8536
      1/1073741824  | 0 | exp(i*pi/1073741824)                | 1
      """)
  void spelling(String angles, int exponent, String text, double realPart) {
    Cyclotomic sum = Cyclotomic.ZERO;
    for (String angle : angles.split(" ", -1)) {
      sum = sum.plus(Cyclotomic.phase(Angle.parse(angle)));
    }
    assertEquals(text, sum.overRootTwo(exponent).toString());
    assertEquals(realPart, sum.overRootTwo(exponent).approximateRealPart(), 1e-4);
  }
}
