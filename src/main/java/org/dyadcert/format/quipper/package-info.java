/** Quipper's text format. */
@NullMarked
package org.dyadcert.format.quipper;

import org.jspecify.annotations.NullMarked;
