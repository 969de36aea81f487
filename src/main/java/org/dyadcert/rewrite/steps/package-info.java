/** Turns the log of the search that won into steps, from one lemma for each shape. */
@NullMarked
package org.dyadcert.rewrite.steps;

import org.jspecify.annotations.NullMarked;
