/** Proves that gates which do nothing do nothing. */
@NullMarked
package org.dyadcert.rewrite.loop;

import org.jspecify.annotations.NullMarked;
