/** Turns a claim about measured wires into one about operators. */
@NullMarked
package org.dyadcert.measured;

import org.jspecify.annotations.NullMarked;
