/** Decides claims about circuits. Start at {@link org.dyadcert.prove.CircuitProver}. */
@NullMarked
package org.dyadcert.prove;

import org.jspecify.annotations.NullMarked;
