/** Tactics that find a few gates to replace, and the order in which all tactics run. */
@NullMarked
package org.dyadcert.rewrite.window;

import org.jspecify.annotations.NullMarked;
