/** Takes the H's out of a compiled circuit, so that it is a netlist again. */
@NullMarked
package org.dyadcert.lifting;

import org.jspecify.annotations.NullMarked;
