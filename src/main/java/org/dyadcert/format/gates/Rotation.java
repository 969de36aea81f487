package org.dyadcert.format.gates;

import java.util.List;

/**
 * exp(i phase) U(theta, phi, lambda), with angles in the units of {@link Cyclotomic}. On no wire it
 * is the phase alone.
 *
 * @param disputed a further phase that the specification adds and Qiskit does not, or the reverse
 */
record Rotation(long theta, long phi, long lambda, long phase, long disputed) {
  /** The entries row by row, with or without the disputed phase. */
  List<Cyclotomic> entries(boolean withDisputed) {
    long global = phase + (withDisputed ? disputed : 0);
    Cyclotomic cos = Cyclotomic.cos(theta / 2);
    Cyclotomic sin = Cyclotomic.cos(theta / 2 - Cyclotomic.PI / 2);
    return List.of(
        cos.times(Cyclotomic.phase(global)),
        sin.times(Cyclotomic.phase(global + lambda + Cyclotomic.PI)),
        sin.times(Cyclotomic.phase(global + phi)),
        cos.times(Cyclotomic.phase(global + phi + lambda)));
  }
}
