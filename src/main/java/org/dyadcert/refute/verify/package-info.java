/** Verifies refutations. A verdict of different rests on all of it, and on no search outside it. */
@NullMarked
package org.dyadcert.refute.verify;

import org.jspecify.annotations.NullMarked;
