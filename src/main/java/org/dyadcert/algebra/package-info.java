/** Generators, words, exact matrices, levels, and the paper's Algorithm 1. */
@NullMarked
package org.dyadcert.algebra;

import org.jspecify.annotations.NullMarked;
