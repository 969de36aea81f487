package org.dyadcert.format.gates;

import static java.lang.Math.PI;
import static org.dyadcert.format.gates.Unitary.diagonal;
import static org.dyadcert.format.gates.Unitary.pauli;
import static org.dyadcert.format.gates.Unitary.rotation;
import static org.dyadcert.format.gates.Unitary.u;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each gate's matrix, global phase included, against the formula that specifies it. */
class StandardGatesTest {
  private static final Unitary X = pauli("X");
  private static final Unitary H = X.plus(pauli("Z")).scaled(Math.sqrt(0.5), 0);
  private static final Unitary SX = rotation("X", PI / 2).turned(PI / 4);
  private static final Unitary SXDG = rotation("X", -PI / 2).turned(-PI / 4);
  private static final Unitary SWAP =
      pauli("II").plus(pauli("XX")).plus(pauli("YY")).plus(pauli("ZZ")).scaled(0.5, 0);

  /** The names of one matrix are parted by spaces. */
  private static Map<String, Unitary> fixedGates() {
    Map<String, Unitary> gates = new LinkedHashMap<>();
    gates.put("id i u0(0.3)", pauli("I"));
    gates.put("x", X);
    gates.put("y", pauli("Y"));
    gates.put("z", pauli("Z"));
    gates.put("h", H);
    gates.put("s", diagonal(0, PI / 2));
    gates.put("sdg si", diagonal(0, -PI / 2));
    gates.put("t", diagonal(0, PI / 4));
    gates.put("tdg ti rzq(7,4)", diagonal(0, -PI / 4));
    gates.put("rx1", rotation("X", PI / 2));
    gates.put("rx3", rotation("X", -PI / 2));
    gates.put("cx CX cnot mcx", X.controlled());
    gates.put("cy", pauli("Y").controlled());
    gates.put("cz", pauli("Z").controlled());
    gates.put("ch", H.controlled());
    gates.put("cs", diagonal(0, 0, 0, PI / 2));
    gates.put("csdg", diagonal(0, 0, 0, -PI / 2));
    gates.put("ct", diagonal(0, 0, 0, PI / 4));
    gates.put("ctdg", diagonal(0, 0, 0, -PI / 4));
    gates.put("csx", SX.controlled());
    gates.put("csxdg", SXDG.controlled());
    gates.put("swap", SWAP);
    gates.put("cswap", SWAP.controlled());
    gates.put("ccx ccnot mcx mcx_gray", X.controlled().controlled());
    gates.put("ccz", pauli("Z").controlled().controlled());
    gates.put("cch", H.controlled().controlled());
    gates.put("ccswap", SWAP.controlled().controlled());
    gates.put("c3x cccx", X.controlled().controlled().controlled());
    gates.put("c4x", X.controlled().controlled().controlled().controlled());
    gates.put("c3sqrtx c3sx", SX.controlled().controlled().controlled());
    gates.put("dcx", X.controlled().then(SWAP).then(X.controlled()).then(SWAP));
    gates.put("iswap", rotation("XX", -PI / 2).then(rotation("YY", -PI / 2)));
    gates.put("ecr", pauli("XI").plus(pauli("YX").turned(PI)).scaled(Math.sqrt(0.5), 0));
    gates.put("ZZ", rotation("ZZ", PI / 2));
    gates.put("rccx", pauli("Z").under(0).then(pauli("Y").controlled()).controlled());
    gates.put(
        "rc3x rcccx",
        pauli("Z").under(0).then(pauli("Y").controlled()).turned(PI / 2).controlled().controlled());
    return gates;
  }

  /** In a name, A, B and C stand for the angles. */
  private static Map<String, Unitary> rotations(double a, double b, double c) {
    Map<String, Unitary> gates = new LinkedHashMap<>();
    gates.put("p(A) u1(A) phase(A) phaseshift(A)", diagonal(0, a));
    gates.put("cp(A) cu1(A) cphase(A) cphaseshift(A) mcp(A)", diagonal(0, 0, 0, a));
    gates.put("mcphase(A) mcu1(A)", diagonal(0, 0, 0, a).controlled());
    gates.put("cphaseshift00(A)", diagonal(a, 0, 0, 0));
    gates.put("cphaseshift10(A)", diagonal(0, a, 0, 0));
    gates.put("cphaseshift01(A)", diagonal(0, 0, a, 0));
    gates.put("rx(A)", rotation("X", a));
    gates.put("ry(A)", rotation("Y", a));
    gates.put("Rz(A)", rotation("Z", a));
    gates.put("crx(A)", rotation("X", a).controlled());
    gates.put("cry(A)", rotation("Y", a).controlled());
    gates.put("crz(A)", rotation("Z", a).controlled());
    gates.put("r(A,B) prx(A,B) U1q(A,B)", turnedAxis(rotation("X", a), "Z", b));
    gates.put("gpi(A)", turnedAxis(X, "Z", a));
    gates.put("gpi2(A)", turnedAxis(rotation("X", PI / 2), "Z", a));
    gates.put("cu2(A,B)", u(PI / 2, a, b).controlled());
    gates.put("cu3(A,B,C)", u(a, b, c).controlled());
    gates.put("cu(A,B,C,B)", u(a, b, c).turned(b).controlled());
    gates.put("xx(A)", rotation("XX", a));
    gates.put("ryy(A) yy(A)", rotation("YY", a));
    gates.put("zz(A) RZZ(A)", rotation("ZZ", a));
    gates.put("rzx(A)", rotation("ZX", a));
    gates.put("Rxxyyzz(A,B,C)", rotation("XX", a).then(rotation("YY", b)).then(rotation("ZZ", c)));
    gates.put("xy(A)", rotation("XX", -a / 2).then(rotation("YY", -a / 2)));
    gates.put("pswap(A)", SWAP.then(diagonal(0, a, a, 0)));
    gates.put(
        "xx_plus_yy(A,B)", turnedAxis(rotation("XX", a / 2).then(rotation("YY", a / 2)), "ZI", -b));
    gates.put(
        "xx_minus_yy(A,B)",
        turnedAxis(rotation("XX", a / 2).then(rotation("YY", -a / 2)), "IZ", b));
    return gates;
  }

  private static Unitary turnedAxis(Unitary gate, String about, double angle) {
    return rotation(about, -angle).then(gate).then(rotation(about, angle));
  }

  private static void assertAll(
      Map<String, Unitary> gates, int version, UnaryOperator<String> call, boolean alsoModified) {
    gates.forEach(
        (names, matrix) -> {
          for (String name : StringUtils.split(names)) {
            matrix.assertIsCall(version, call.apply(name));
            if (alsoModified && matrix.wires() < 4) {
              matrix.under(0).assertIsCall(version, "negctrl @ " + call.apply(name));
              Unitary inverse =
                  Unitary.ofCall(version, "inv @ " + call.apply(name), matrix.wires());
              pauli("I".repeat(matrix.wires())).assertIs(matrix.then(inverse), "inv @ " + name);
            }
          }
        });
  }

  @Test
  void gatesWithoutAngles() {
    assertAll(fixedGates(), 2, name -> name, false);
    assertAll(fixedGates(), 3, name -> name, true);
    assertAll(Map.of("sx v", SX, "sxdg vi", SXDG, "cv", SX.controlled()), 3, name -> name, true);
  }

  /** The first angle takes every value at which a gate has a shorter spelling, and two others. */
  @ParameterizedTest
  @ValueSource(ints = {0, 4, 8, 12, 16, 20, 24, 28, -3, 21})
  void gatesWithAngles(int eighths) {
    double a = eighths * PI / 8;
    double b = 5 * PI / 16;
    double c = -7 * PI / 2;
    UnaryOperator<String> call =
        name ->
            name.replace("A", eighths + "*pi/8").replace("B", "5*pi/16").replace("C", "-7*pi/2");
    assertAll(rotations(a, b, c), 2, call, false);
    assertAll(rotations(a, b, c), 3, call, true);
    assertAll(
        Map.of("U(A,B,C) u(A,B,C) u3(A,B,C)", u(a, b, c), "u2(A,B)", u(PI / 2, a, b)),
        2,
        call,
        true);
    assertAll(
        Map.of("rz(A)", rotation("Z", a), "rxx(A)", rotation("XX", a), "rzz(A)", rotation("ZZ", a)),
        3,
        call,
        true);
    assertAll(
        Map.of(
            "U(A,B,C) u(A,B,C)", u(a, b, c).turned(a / 2),
            "u3(A,B,C)", u(a, b, c).turned(-(b + c) / 2),
            "u2(A,B)", u(PI / 2, a, b).turned(-(a + b) / 2)),
        3,
        call,
        false);
    Unitary cx = X.controlled();
    Unitary secondH = pauli("IX").plus(pauli("IZ")).scaled(Math.sqrt(0.5), 0);
    Unitary firstU3 = rotation("YI", PI / 2).then(diagonal(0, a, 0, a));
    Unitary firstU2 =
        diagonal(0, PI - a, 0, PI - a).then(rotation("YI", PI / 2)).then(diagonal(0, -PI, 0, -PI));
    assertAll(
        Map.of(
            "rz(A)", diagonal(0, a),
            "sx", diagonal(0, -PI / 2).then(H).then(diagonal(0, -PI / 2)),
            "sxdg", diagonal(0, PI / 2).then(H).then(diagonal(0, PI / 2)),
            "rzz(A)", cx.then(diagonal(0, 0, a, a)).then(cx),
            "rxx(A)",
                firstU3
                    .then(secondH)
                    .then(cx)
                    .then(diagonal(0, 0, -a, -a))
                    .then(cx)
                    .then(secondH)
                    .then(firstU2)),
        2,
        call,
        false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sx q[0];                          | h[0] p(1/2)[0] h[0]
      y q[0];                           | p(3/2)[0] x[0] p(1/2)[0]
      cy q[1],q[0];                     | p(3/2)[0] x[1,0] p(1/2)[0]
      rx(pi/4) q[0];                    | h[0] p(1/4)[0] h[0] p(15/8)[]
      rz(pi/4) q[0]; h q[0]; rz(pi/4) q[1]; | p(1/4)[0] h[0] p(1/4)[1] p(7/4)[]
      rz(pi/4) q[0]; rz(-pi/4) q[1];    | p(1/4)[0] p(7/4)[1]
      crz(pi/2) q[0],q[1];              | p(1/2)[0,1] p(7/4)[0]
      ch q[0],q[1];                     | p(1/2)[1] h[1] p(1/4)[1] x[0,1] p(7/4)[1] h[1] p(3/2)[1]
      ctrl(2) @ t q[0],q[1],q[2];       | p(1/4)[0,1,2]
      """)
  void spellingsAreShortAndShareOneGlobalPhase(String body, String gates) {
    assertEquals(gates, Qasm.gates(Qasm.VERSION_3 + body));
  }

  @Test
  void aDisputedPhaseGetsANoteUnlessItCancels() {
    String said = "disagree on the global phase of \"rz\" at line 2";
    assertTrue(Qasm.notes(Qasm.VERSION_2 + "rz(pi/4) q[0];").contains(said));
    assertEquals(
        "", Qasm.notes(Qasm.VERSION_2 + "rz(pi/4) q[0]; rz(-pi/4) q[1]; crz(pi/4) q[0],q[1];"));
    assertEquals("", Qasm.notes(Qasm.VERSION_3 + "rz(pi/4) q[0]; sx q[0]; U(0,0,pi/4) q[0];"));
    assertTrue(Qasm.notes(Qasm.VERSION_3 + "U(pi,0,pi) q[0];").contains("disagree"));
  }

  @Test
  void aVendorsLibraryHasQiskitsPhases() {
    String header = "OPENQASM 2.0; include \"hqslib1.inc\"; qreg q[2]; ";
    assertEquals(
        Qasm.gates(header + "Rz(pi/4) q[0]; RZZ(pi/2) q[0],q[1];"),
        Qasm.gates(header + "rz(pi/4) q[0]; rzz(pi/2) q[0],q[1];"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ctrl @ U(pi,0,pi) q[0],q[1];",
        "negctrl @ u2(0,pi) q[0],q[1];",
        "gate f a { u3(pi,0,pi) a; } ctrl @ f q[0],q[1];",
        "gate f a { U(pi/4,0,0) a; } gate g a,b { ctrl @ f a,b; } g q[0],q[1];",
        "pow(0.5) @ U(pi,0,pi) q[0];"
      })
  void aDisputedPhaseThatIsNotGlobalIsRefused(String body) {
    Qasm.assertRefused("disagree on this gate's global phase", Qasm.VERSION_3 + body);
  }
}
