/** Tactics that only exchange and cancel reflections. */
@NullMarked
package org.dyadcert.rewrite.tactic;

import org.jspecify.annotations.NullMarked;
