/**
 * Certified rewriting of circuits, for the prover and the optimizer. Tactics search on a {@link
 * org.dyadcert.rewrite.ReflectionCircuit}, which only logs its edits. A {@link
 * org.dyadcert.rewrite.Transcriber} turns the log of the search that won into steps.
 */
@NullMarked
package org.dyadcert.rewrite;

import org.jspecify.annotations.NullMarked;
