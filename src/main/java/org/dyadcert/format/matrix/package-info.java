/** Matrices as text, CSV or JSON. */
@NullMarked
package org.dyadcert.format.matrix;

import org.jspecify.annotations.NullMarked;
