/** The stages, each a way to prove, refute or reduce a goal. */
@NullMarked
package org.dyadcert.prove.stage;

import org.jspecify.annotations.NullMarked;
