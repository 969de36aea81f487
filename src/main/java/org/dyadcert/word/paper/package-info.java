/** The paper's own induction, with one lemma for each diagram, and its catalog. */
@NullMarked
package org.dyadcert.word.paper;

import org.jspecify.annotations.NullMarked;
