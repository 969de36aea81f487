/** Circuits as reflections. Tactics search on these, and only log their edits. */
@NullMarked
package org.dyadcert.rewrite.model;

import org.jspecify.annotations.NullMarked;
