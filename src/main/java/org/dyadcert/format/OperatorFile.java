package org.dyadcert.format;

/** A word or a circuit, with what its file says besides. */
public sealed interface OperatorFile permits WordFile, CircuitFile {
  String name();
}
