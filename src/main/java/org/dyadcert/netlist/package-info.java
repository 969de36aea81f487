/**
 * Proves circuits without H equal, by giving each value a scratch wire. Start at {@link
 * org.dyadcert.netlist.NetlistProver}.
 */
@NullMarked
package org.dyadcert.netlist;

import org.jspecify.annotations.NullMarked;
