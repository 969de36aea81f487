/** Decides claims about circuits of any width: a proof, or exact evidence of a difference. */
@NullMarked
package org.dyadcert.equivalence;

import org.jspecify.annotations.NullMarked;
