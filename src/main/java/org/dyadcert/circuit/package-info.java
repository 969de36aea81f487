/** Gates, their lowering to words, and exact simulation. */
@NullMarked
package org.dyadcert.circuit;

import org.jspecify.annotations.NullMarked;
