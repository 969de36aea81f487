/** The derived relations, and the lemmas that push IH to the end of a word. */
@NullMarked
package org.dyadcert.word.lemmas;

import org.jspecify.annotations.NullMarked;
