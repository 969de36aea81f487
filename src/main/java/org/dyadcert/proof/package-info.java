/**
 * Builds derivations, shares lemmas, and writes certificates. Untrusted: the checker replays them.
 */
@NullMarked
package org.dyadcert.proof;

import org.jspecify.annotations.NullMarked;
