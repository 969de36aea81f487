/** Runs circuits on states, exactly or modulo a prime. */
@NullMarked
package org.dyadcert.simulate;

import org.jspecify.annotations.NullMarked;
