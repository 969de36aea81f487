/** Exports certificates as Coq theorems, and runs Coq on them. */
@NullMarked
package org.dyadcert.coq;

import org.jspecify.annotations.NullMarked;
