/** Pauli operators, and Clifford circuits as what they do to those. */
@NullMarked
package org.dyadcert.pauli;

import org.jspecify.annotations.NullMarked;
