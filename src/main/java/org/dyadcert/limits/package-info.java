/** Limits on input, and budgets for our own work. */
@NullMarked
package org.dyadcert.limits;

import org.jspecify.annotations.NullMarked;
