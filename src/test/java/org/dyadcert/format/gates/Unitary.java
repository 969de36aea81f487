package org.dyadcert.format.gates;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Qasm;

/**
 * A small complex matrix in doubles, in which the tests state gates as their specifications do. Bit
 * w of an index is wire w.
 */
final class Unitary {
  final int size;
  private final double[][] real;
  private final double[][] imaginary;

  private Unitary(int size) {
    this.size = size;
    this.real = new double[size][size];
    this.imaginary = new double[size][size];
  }

  /** What a call in some version comes to, on that many wires in their order. */
  static Unitary ofCall(int version, String call, int wires) {
    String operands =
        IntStream.range(0, wires)
            .mapToObj(wire -> "q[" + wire + "]")
            .collect(Collectors.joining(","));
    Circuit circuit =
        Qasm.read("OPENQASM " + version + "; qreg q[" + wires + "]; " + call + " " + operands + ";")
            .circuit();
    ExactMatrix exact = ExactMatrix.of(circuit);
    Unitary result = new Unitary(1 << wires);
    for (int row = 0; row < result.size; row++) {
      for (int column = 0; column < result.size; column++) {
        for (Map.Entry<Long, BigDecimal> term : exact.entry(column, row).terms().entrySet()) {
          result.add(
              row,
              column,
              term.getValue().doubleValue(),
              Math.PI * (double) term.getKey() / (1 << 30));
        }
      }
    }
    return result;
  }

  private Unitary add(int row, int column, double modulus, double angle) {
    real[row][column] += modulus * Math.cos(angle);
    imaginary[row][column] += modulus * Math.sin(angle);
    return this;
  }

  /** The first letter is wire 0's. */
  static Unitary pauli(String letters) {
    Unitary result = new Unitary(1 << letters.length());
    for (int column = 0; column < result.size; column++) {
      int row = column;
      double angle = 0;
      for (int wire = 0; wire < letters.length(); wire++) {
        char letter = letters.charAt(wire);
        row ^= letter == 'X' || letter == 'Y' ? 1 << wire : 0;
        angle += letter == 'Y' ? Math.PI / 2 : 0;
        angle += (letter == 'Y' || letter == 'Z') && (column >> wire & 1) == 1 ? Math.PI : 0;
      }
      result.add(row, column, 1, angle);
    }
    return result;
  }

  /** exp(-i theta P/2). */
  static Unitary rotation(String letters, double theta) {
    return pauli("I".repeat(letters.length()))
        .scaled(Math.cos(theta / 2), 0)
        .plus(pauli(letters).scaled(Math.sin(theta / 2), -Math.PI / 2));
  }

  static Unitary diagonal(double... angles) {
    Unitary result = new Unitary(angles.length);
    for (int state = 0; state < angles.length; state++) {
      result.add(state, state, 1, angles[state]);
    }
    return result;
  }

  /** The matrix whose first entry is real. */
  static Unitary u(double theta, double phi, double lambda) {
    return new Unitary(2)
        .add(0, 0, Math.cos(theta / 2), 0)
        .add(0, 1, -Math.sin(theta / 2), lambda)
        .add(1, 0, Math.sin(theta / 2), phi)
        .add(1, 1, Math.cos(theta / 2), phi + lambda);
  }

  Unitary turned(double angle) {
    return scaled(1, angle);
  }

  Unitary scaled(double modulus, double angle) {
    Unitary scalar = new Unitary(size);
    for (int state = 0; state < size; state++) {
      scalar.add(state, state, modulus, angle);
    }
    return then(scalar);
  }

  Unitary plus(Unitary other) {
    Unitary sum = new Unitary(size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        sum.real[row][column] = real[row][column] + other.real[row][column];
        sum.imaginary[row][column] = imaginary[row][column] + other.imaginary[row][column];
      }
    }
    return sum;
  }

  /** This, and after it the other. */
  Unitary then(Unitary other) {
    Unitary product = new Unitary(size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        for (int k = 0; k < size; k++) {
          product.real[row][column] +=
              other.real[row][k] * real[k][column] - other.imaginary[row][k] * imaginary[k][column];
          product.imaginary[row][column] +=
              other.real[row][k] * imaginary[k][column] + other.imaginary[row][k] * real[k][column];
        }
      }
    }
    return product;
  }

  Unitary controlled() {
    return under(1);
  }

  /** Under a new first wire, which must have this value. */
  Unitary under(int value) {
    Unitary result = new Unitary(2 * size);
    for (int row = 0; row < size; row++) {
      result.real[2 * row + 1 - value][2 * row + 1 - value] = 1;
      for (int column = 0; column < size; column++) {
        result.real[2 * row + value][2 * column + value] = real[row][column];
        result.imaginary[2 * row + value][2 * column + value] = imaginary[row][column];
      }
    }
    return result;
  }

  int wires() {
    return Integer.numberOfTrailingZeros(size);
  }

  void assertIs(Unitary other, String what) {
    for (int row = 0; row < size; row++) {
      assertArrayEquals(real[row], other.real[row], 1e-9, what);
      assertArrayEquals(imaginary[row], other.imaginary[row], 1e-9, what);
    }
  }

  void assertIsCall(int version, String call) {
    assertIs(ofCall(version, call, wires()), call + " in version " + version);
  }
}
