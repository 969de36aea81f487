/** Searches for evidence that circuits differ, and writes it down. None of it is trusted. */
@NullMarked
package org.dyadcert.refute;

import org.jspecify.annotations.NullMarked;
