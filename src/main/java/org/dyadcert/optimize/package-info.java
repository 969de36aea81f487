/** Certified optimization, chaining of proofs, and synthesis of circuits from words. */
@NullMarked
package org.dyadcert.optimize;

import org.jspecify.annotations.NullMarked;
