/** Exact numbers: dyadic angles, and real and cyclotomic amplitudes. */
@NullMarked
package org.dyadcert.number;

import org.jspecify.annotations.NullMarked;
