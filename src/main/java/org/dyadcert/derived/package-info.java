/** Equations derived from the tables, and the rewriting that both word strategies build on them. */
@NullMarked
package org.dyadcert.derived;

import org.jspecify.annotations.NullMarked;
