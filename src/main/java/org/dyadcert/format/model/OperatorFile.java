package org.dyadcert.format.model;

/** A word or a circuit, with what its file says besides. */
public sealed interface OperatorFile permits WordFile, CircuitFile {
  String name();
}
