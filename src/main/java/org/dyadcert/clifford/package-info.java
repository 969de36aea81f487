/** Proofs about Clifford circuits of any width, global phase included. */
@NullMarked
package org.dyadcert.clifford;

import org.jspecify.annotations.NullMarked;
