/** OpenQASM 2 and 3. */
@NullMarked
package org.dyadcert.format.qasm;

import org.jspecify.annotations.NullMarked;
