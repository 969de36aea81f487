package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dyadcert.testing.Qasm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The habits of exporters, and where they end. */
class DefinitionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gate f a { x a; } gate f a,b { cz a,b; } f q[0]; f q[1],q[2];                 | x[0] z[1,2]
      gate f a { x a; } gate f a  {~x a; } f q[0];                                  | x[0]
      gate mcx a,b { h b; cs a,b; cs a,b; h b; } mcx q[0],q[1],q[2];                | x[0,1,2]
      gate mcx a,b,c,d { mcx a,b,c; z d; } mcx q[0],q[1],q[2],q[3];                 | x[0,1,2] z[3]
      gate f(unused) a { t a; } f q[0]; f(0.123) q[1];                              | p(1/4)[0] p(1/4)[1]
      gate f a { g a; } gate g a { z a; } f q[0];                                   | z[0]
      gate f a { x a; } gate x a { z a; } f q[0]; x q[0];                           | x[0] z[0]
      gate circuit-12_dg a { z a; } inv @ circuit-12_dg q[0];                       | z[0]
      x q[0]; gate x a { z a; } x q[0]; mcx q[0],q[1]; mcx q[0],q[1],q[2];          | x[0] z[0] x[0,1] x[0,1,2]
      opaque delay(time) a; delay(100.0) q[0]; x q[0];                              | x[0]
      gate box a { x a; } gate delay a { z a; } qreg input[1]; box input; delay q[0]; | x[5] z[0]
      gate nothing a { } creg c[5]; measure q -> c; id q[0]; nothing q; barrier q;  | ''
      """)
  void areRead(String body, String gates) {
    assertEquals(gates, Qasm.gates(Qasm.VERSION_2 + body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gate f a { x a; }~gate f a { z a; }                                  | defined twice on 1 wire(s), and otherwise at line 2
      gate f a { x a; } gate x a { z a; } gate f a { x a; }                | defined twice
      gate mcx a,b { cz a,b; } mcx q[0],q[1],q[2];                         | expected 2 operand(s), and found 3
      gate mcx a,b { cx b,a; } mcx q[0],q[1],q[2];                         | expected 2 operand(s), and found 3
      gate f(used) a { p(used) a; } f q[0];                                | expected 1 parameter(s), and found 0
      gate f a { g a; } gate g a { f a; } f q[0];                          | does a gate call itself
      gate f a { x b; }                                                    | no such wire
      gate f a,a { }                                                       | declared twice
      rx q[0];                                                             | no such gate is defined with 0 parameter(s)
      frob(0.3) q[0];                                                      | "frob": no such gate is defined
      """)
  void areRefused(String body, String said) {
    Qasm.assertRefused(said, Qasm.VERSION_2 + body);
  }
}
