/** Searches for exact evidence of a difference, and writes and verifies it. */
@NullMarked
package org.dyadcert.refute;

import org.jspecify.annotations.NullMarked;
