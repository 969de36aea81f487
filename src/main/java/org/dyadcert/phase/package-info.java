/**
 * The lemmas about phase gates, for every dyadic angle. Start at {@link
 * org.dyadcert.phase.GateSteps}.
 */
@NullMarked
package org.dyadcert.phase;

import org.jspecify.annotations.NullMarked;
