/**
 * Proves quantum circuits, or words in O_n(Z[1/2]), exactly equal, with certificates. Start at
 * {@link org.dyadcert.Dyadcert}.
 */
@NullMarked
package org.dyadcert;

import org.jspecify.annotations.NullMarked;
