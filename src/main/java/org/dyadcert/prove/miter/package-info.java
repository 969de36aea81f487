/** The miter of two circuits as reflections, and the ways to shrink it. */
@NullMarked
package org.dyadcert.prove.miter;

import org.jspecify.annotations.NullMarked;
